package varsharp.trace.paths;

import varsharp.display.Entries;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Route;
import varsharp.trace.model.Vocabulary;

/** Puts routes into words. It remembers where items are, so it serves for one moment only. */
public final class PathWords {
    /** How far a collection is searched for an item's index or key while the program runs. */
    private static final int QUICK_ENTRIES = 64;

    private final Vocabulary vocabulary;
    private final Items items;

    private PathWords(Vocabulary vocabulary, int mostEntries) {
        this.vocabulary = vocabulary;
        this.items = new Items(new Entries(vocabulary.outlines()), mostEntries);
    }

    /** Takes constant time for each link, and calls an item far into a collection only "an item". */
    public static PathWords quick(Vocabulary vocabulary) {
        return new PathWords(vocabulary, QUICK_ENTRIES);
    }

    public static PathWords thorough(Vocabulary vocabulary) {
        return new PathWords(vocabulary, Integer.MAX_VALUE);
    }

    /** A path that ends with the object that the route leads to. */
    public Worded toObject(Route route, HeapNode object) {
        return new Phrase(vocabulary, items, route).finish(object);
    }

    /** A path that ends with the route's last edge, which is a variable, or leads to the closure of one. */
    public Worded toVariable(Route route) {
        return new Phrase(vocabulary, items, route).finish(null);
    }
}
