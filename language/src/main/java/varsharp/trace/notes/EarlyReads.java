package varsharp.trace.notes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import varsharp.api.Event;
import varsharp.api.Span;
import varsharp.declarations.SourceType;
import varsharp.runtime.Layout;
import varsharp.runtime.Statics;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodKind;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.TracedThread;
import varsharp.trace.model.Vocabulary;

/** Notes a static that is read before its initializer has given it its value. */
final class EarlyReads {
    private final Notebook notebook;
    private final Vocabulary vocabulary;

    /** The types whose initializers are running, outermost first. */
    private final List<Statics> running = new ArrayList<>();

    private final Map<SlotKey, Read> reads = new LinkedHashMap<>();
    private final Set<SlotKey> initialized = new HashSet<>();

    /**
     * The first read of a static while its type was being initialized.
     *
     * @param latest the value that it was last seen to have
     * @param cycle the other type whose initializer made the read, or null
     */
    private record Read(Span at, String value, String latest, Statics cycle) {}

    EarlyReads(Notebook notebook, Vocabulary vocabulary) {
        this.notebook = notebook;
        this.vocabulary = vocabulary;
    }

    /** {@code storage} is null for a type with no static fields. */
    void initialization(Statics type, HeapNode storage, boolean starts) {
        if (storage != null) {
            storage.watched = starts && storage.shown != null;
        }
        if (starts) {
            running.add(type);
        } else {
            running.remove(type);
            noteFailure(key -> key.container() == type.storage());
        }
    }

    void read(HeapNode node, int slot) {
        SlotKey key = new SlotKey(node.container, slot);
        if (node.is(Layout.Role.STATICS) && !initialized.contains(key) && !reads.containsKey(key)) {
            String value = text(key);
            Statics reader = running.getLast();
            reads.put(
                    key,
                    new Read(notebook.now().span(), value, value, reader.storage() == node.container ? null : reader));
        }
    }

    void write(HeapNode node, int slot, TracedThread.Call call) {
        if (!node.is(Layout.Role.STATICS)) {
            return;
        }
        SlotKey key = new SlotKey(node.container, slot);
        Span statement = notebook.now().span();
        boolean byInitializer = call != null
                && call.function().kind() == MethodKind.STATIC_CONSTRUCTOR
                && statement != null
                && statement.contains(key.description().symbol().span());
        if (!byInitializer) {
            reads.computeIfPresent(key, (_, read) -> new Read(read.at(), read.value(), text(key), read.cycle()));
            return;
        }
        initialized.add(key);
        Read read = reads.remove(key);
        if (read != null && !read.latest().equals(text(key))) {
            note(key, read, "before its initializer set it to " + text(key));
        }
    }

    void finish() {
        noteFailure(_ -> true);
    }

    /** A read that is left over had an initializer still to come, unless its field has none. */
    private void noteFailure(Predicate<SlotKey> ended) {
        for (SlotKey key : reads.keySet().stream().filter(ended).toList()) {
            Read read = reads.remove(key);
            if (SourceType.hasInitializer((FieldSymbol) key.description().symbol())) {
                note(key, read, "before its initializer had run, and then the type's initialization failed");
            }
        }
    }

    private void note(SlotKey key, Read read, String when) {
        Span declaration = key.description().symbol().span();
        String type = TracedHeap.peek(key.container()).plan.name;
        String name = key.description().name();
        String reason;
        if (read.cycle() == null) {
            reason = "Static initializers run in the order in which they are written. Declare '" + name
                    + "' above the field whose initializer needs it.";
        } else {
            String other = vocabulary.names().type(read.cycle().type());
            reason = "The initializers of " + type + " and " + other + " need each other, so " + other + "'s ran while "
                    + type
                    + "'s were unfinished. Break the cycle, or make one of the fields a constant or a computed property.";
        }
        String text = "'" + type + "." + name + "' was read as " + read.value() + " at "
                + vocabulary.names().line(read.at()) + ", " + when + ". " + reason;
        notebook.write(
                Event.Surprise.EARLY_STATIC_READ,
                declaration,
                declaration,
                Notebook.variable(key.container(), key.slot()),
                text);
    }

    private String text(SlotKey key) {
        return vocabulary.values().text().in(key.container(), key.slot());
    }
}
