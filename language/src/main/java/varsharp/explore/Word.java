package varsharp.explore;

import varsharp.runtime.Container;
import varsharp.source.Span;

/** A piece of a variable that is read and written at once. Its content stays in the variable's own slot. */
final class Word extends Cell {
    final Container container;
    final int slot;

    /** Null if the variable is one word. */
    final WordSplit split;

    final int part;

    /** Where the latest race on it was seen, so that a loop reports that race once. */
    Span racedFrom;

    Span racedAt;

    /** On a nullable's first word: the words of its value, which exist even while it is null. */
    long[] underlying;

    Word(Container container, int slot, WordSplit split, int part) {
        this.container = container;
        this.slot = slot;
        this.split = split;
        this.part = part;
    }
}
