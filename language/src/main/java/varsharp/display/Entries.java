package varsharp.display;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Predicate;
import varsharp.display.Outline.Part;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Slots;

/** Walks a library collection by what it declares. Another thread may be changing it, so nothing is taken on trust. */
public final class Entries {
    /** No balanced tree is deeper, and no collection is wrapped more often. */
    private static final int DEEPEST = 64;

    /** No chain in a traced program is longer; a half-changed one may be a ring. */
    private static final int LONGEST_CHAIN = 1 << 24;

    /**
     * Where one item is stored.
     *
     * @param index its place in a sequence, or {@link Outline#ABSENT} in a set, chain or table
     * @param keys the container of its key, or null
     */
    public record Entry(int index, Container keys, int keySlot, Container items, int itemSlot) {}

    private final Outlines outlines;
    private final Consumer<Container> visited;

    public Entries(Outlines outlines) {
        this(outlines, _ -> {});
    }

    /** {@code visited} is told of each container whose changes could change what has been given. */
    public Entries(Outlines outlines, Consumer<Container> visited) {
        this.outlines = outlines;
        this.visited = visited;
    }

    /** Gives the entries in order, until {@code action} returns false. */
    public void forEach(Container collection, Predicate<Entry> action) {
        walk(collection, action, DEEPEST);
    }

    /** Takes constant time for a collection that declares its count. */
    public int count(Container collection) {
        Container at = collection;
        for (int depth = 0; at != null && depth < DEEPEST; depth++) {
            Outline outline = outlines.of(at);
            visited.accept(at);
            if (at instanceof ArrayObject) {
                return at.size();
            }
            if (outline.has(Part.COUNT) || (outline.has(Part.USED) && !outline.has(Part.VACANT))) {
                return (int) at.get(outline.slot(outline.has(Part.COUNT) ? Part.COUNT : Part.USED));
            }
            if (outline.isEntry() || outline.has(Part.VACANT)) {
                int[] count = {0};
                forEach(at, _ -> ++count[0] > 0);
                return count[0];
            }
            at = inner(at, outline.has(Part.KEYS) ? Part.KEYS : Part.ITEMS);
        }
        return 0;
    }

    /** The array in which a collection keeps its items or its keys, or null if it has none. */
    public Container array(Container collection, Part part) {
        Container at = collection;
        for (int depth = 0; at != null && !(at instanceof ArrayObject) && depth < DEEPEST; depth++) {
            at = inner(at, outlines.of(at).has(part) ? part : Part.ITEMS);
        }
        return at instanceof ArrayObject ? at : null;
    }

    private boolean walk(Container collection, Predicate<Entry> action, int depth) {
        if (collection == null || depth == 0) {
            return true;
        }
        visited.accept(collection);
        Outline outline = outlines.of(collection);
        if (collection instanceof ArrayObject) {
            return positions(collection, Outline.NONE, collection, action);
        }
        if (outline.isEntry()) {
            return nodes(collection, action);
        }
        if (!outline.has(Part.KEYS)) {
            return through(collection, Part.ITEMS, action, depth);
        }
        if (!outline.has(Part.ITEMS)) {
            return through(collection, Part.KEYS, entry -> action.test(keyAlone(entry)), depth);
        }
        Container items = array(collection, Part.ITEMS);
        return items == null || through(collection, Part.KEYS, key -> pair(key, items, action), depth);
    }

    private static Entry keyAlone(Entry entry) {
        return entry.keys() == null ? entry : new Entry(Outline.ABSENT, null, 0, entry.keys(), entry.keySlot());
    }

    private boolean pair(Entry key, Container items, Predicate<Entry> action) {
        Object value = key.items().get(key.itemSlot());
        boolean unused = value == null
                || (value instanceof Slots slots && outlines.of(slots).isVacancy())
                || key.itemSlot() >= items.size();
        return unused || action.test(new Entry(Outline.ABSENT, key.items(), key.itemSlot(), items, key.itemSlot()));
    }

    private boolean through(Container collection, Part part, Predicate<Entry> action, int depth) {
        Container inner = inner(collection, part);
        return inner instanceof ArrayObject
                ? positions(collection, outlines.of(collection), inner, action)
                : walk(inner, action, depth - 1);
    }

    private boolean positions(Container owner, Outline outline, Container array, Predicate<Entry> action) {
        int size = array.size();
        int used = outline.has(Part.USED) ? Math.min(size, (int) owner.get(outline.slot(Part.USED))) : size;
        int head = outline.has(Part.HEAD) ? (int) owner.get(outline.slot(Part.HEAD)) : 0;
        Container marks = outline.has(Part.VACANT) ? inner(owner, Part.VACANT) : null;
        boolean ofEntries = isOfEntries(array);
        for (int i = 0; i < used; i++) {
            int at = Math.floorMod(head + (outline.has(Part.REVERSED) ? used - 1 - i : i), size);
            if (marks != null && (at >= marks.size() || (int) marks.get(at) < 0)) {
                continue;
            }
            boolean more = ofEntries
                    ? nodes((Container) array.get(at), action)
                    : action.test(new Entry(marks == null ? i : Outline.ABSENT, null, 0, array, at));
            if (!more) {
                return false;
            }
        }
        return true;
    }

    /** A program can keep a public kind of node in a list of its own, where it is an item like any other. */
    private boolean isOfEntries(Container array) {
        return array.size() > 0 && outlines.isPrivateEntry(array.slot(0).type());
    }

    private boolean nodes(Container first, Predicate<Entry> action) {
        Deque<Container> above = new ArrayDeque<>();
        Container node = first;
        for (int steps = 0; (node != null || !above.isEmpty()) && steps < LONGEST_CHAIN; steps++) {
            for (; node != null && above.size() < DEEPEST; node = inner(node, Part.BEFORE)) {
                visited.accept(node);
                above.push(node);
            }
            Container next = above.pop();
            Outline outline = outlines.of(next);
            boolean vacant = outline.has(Part.VACANT) && (int) next.get(outline.slot(Part.VACANT)) < 0;
            if (!vacant && !action.test(entry(next, outline))) {
                return false;
            }
            node = inner(next, Part.AFTER);
        }
        return true;
    }

    private static Entry entry(Container node, Outline outline) {
        int key = outline.slot(Part.KEY);
        int item = outline.slot(Part.ITEM);
        return key == Outline.ABSENT || item == Outline.ABSENT
                ? new Entry(Outline.ABSENT, null, 0, node, Math.max(key, item))
                : new Entry(Outline.ABSENT, node, key, node, item);
    }

    private Container inner(Container object, Part part) {
        int slot = outlines.of(object).slot(part);
        if (slot != Outline.ABSENT && object.get(slot) instanceof Container inner) {
            visited.accept(inner);
            return inner;
        }
        return null;
    }
}
