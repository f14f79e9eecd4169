package varsharp.trace;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import varsharp.api.Category;
import varsharp.api.Event;
import varsharp.api.Moment;
import varsharp.display.Entries;
import varsharp.display.Outline;
import varsharp.display.Outlines;
import varsharp.display.ValueText;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.trace.model.Clock;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.LibraryWork;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.Vocabulary;

/** Reports each call from the program that changes a collection of the library, in constant time for each. */
final class ChangeEvents {
    /** Up to this many items are spelled out before and after. */
    private static final int FEW_ITEMS = 8;

    private static final int LONGEST_LIST = 60;

    private final Clock clock;
    private final Window window;
    private final ValueText text;
    private final Outlines outlines;
    private final Entries entries;

    /** The calls in progress. Keys are compared by identity, since two calls can be alike. */
    private final IdentityHashMap<LibraryWork, Before> watched = new IdentityHashMap<>();

    /** The items of small collections as they were last seen, which saves spelling them for each call that only reads. */
    private final Map<Container, String> seen = new WeakHashMap<>();

    /** A collection at the start of a call. */
    private static final class Before {
        final int count;
        final String items;
        final String name;
        final Moment at;
        final Container contents;
        boolean written;

        /** The value of the first item that has been overwritten, or null. */
        String replaced;

        Before(int count, String items, String name, Moment at, Container contents) {
            this.count = count;
            this.items = items;
            this.name = name;
            this.at = at;
            this.contents = contents;
        }
    }

    ChangeEvents(Clock clock, Window window, Vocabulary vocabulary) {
        this.clock = clock;
        this.window = window;
        this.text = vocabulary.values().text();
        this.outlines = vocabulary.outlines();
        this.entries = new Entries(outlines);
    }

    void begin(LibraryWork work) {
        HeapNode node = work.receiver();
        if (window.isDetailed
                && node.shown != null
                && work.isOnCollection()
                && !node.plan.outline.isWritten()
                && !work.member().isConstructor()) {
            int count = entries.count(node.container);
            String items = count > FEW_ITEMS ? null : seen.computeIfAbsent(node.container, text::items);
            String name = node.shown.readFrom == null ? node.shown.holder.label() : node.shown.readFrom.name();
            watched.put(work, new Before(count, items, name, clock.now(), contents(node)));
        }
    }

    void beforeWrite(LibraryWork work, Container container, int slot) {
        Before before = watched.get(work);
        if (before == null || before.replaced != null) {
            return;
        }
        HeapNode node = TracedHeap.peek(container);
        if (node == null || node.plan.isOnStack()) {
            return;
        }
        Outline outline = outlines.of(container);
        boolean isItem = container instanceof ArrayObject
                ? container == entries.array(work.receiver().container, Outline.Part.ITEMS)
                : outline.slot(Outline.Part.ITEM) == slot && before.at.isAfter(node.born);
        // A count or a version changes with every change, whoever moves the items.
        before.written |= isItem
                || (outline.isCollection()
                        && container.get(slot) instanceof Integer
                        && (node == work.receiver() || !node.born.isAfter(before.at)));
        before.replaced = isItem ? text.in(container, slot) : null;
    }

    void end(LibraryWork work) {
        Before before = watched.isEmpty() ? null : watched.remove(work);
        if (before == null || (!before.written && before.contents == contents(work.receiver()))) {
            return;
        }
        Container collection = work.receiver().container;
        int count = entries.count(collection);
        String items = count > FEW_ITEMS ? null : text.items(collection);
        seen.compute(collection, (_, _) -> items);
        if (items == null || !items.equals(before.items)) {
            window.add(
                    new Event.Change(clock.now(), work.receiver().shown.holder, describe(work, before, count, items)));
        }
    }

    /** The other collection that has a collection's items, which a builder replaces at each change; or null. */
    private Container contents(HeapNode collection) {
        int slot = collection.plan.outline.slot(Outline.Part.ITEMS);
        return slot != Outline.ABSENT
                        && collection.container.get(slot) instanceof Container inner
                        && outlines.of(inner).isCollection()
                ? inner
                : null;
    }

    private String describe(LibraryWork work, Before before, int count, String items) {
        MethodSymbol member = work.member();
        List<String> arguments = work.parameters().stream().map(this::argument).toList();
        if (member.kind() == MethodKind.SETTER && arguments.size() > 1) {
            String item = before.name + "[" + String.join(", ", arguments.subList(0, arguments.size() - 1)) + "]";
            String old = count != before.count ? "absent" : before.replaced;
            return item + (old == null ? " = " : ": " + old + " → ") + arguments.getLast();
        }
        String name = member.associated() == null
                ? member.name()
                : member.associated().name();
        String call = before.name + "." + name.substring(name.lastIndexOf('.') + 1) + "(" + String.join(", ", arguments)
                + "): ";
        if (items != null && before.items != null && items.length() + before.items.length() <= LONGEST_LIST) {
            return call + before.items + " → " + items;
        }
        return call + (count == before.count ? "" : before.count + " → ") + count + (count == 1 ? " item" : " items");
    }

    private String argument(SlotKey parameter) {
        String value = text.in(parameter.container(), parameter.slot());
        return parameter.description().category() == Category.OUT ? "out " + value : value;
    }
}
