package varsharp.trace.notes;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import varsharp.api.Event;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Layout;
import varsharp.runtime.Observer;
import varsharp.runtime.Slots;
import varsharp.runtime.Statics;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodKind;
import varsharp.trace.model.Clock;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.LibraryWork;
import varsharp.trace.model.Names;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedThread;
import varsharp.trace.model.Vocabulary;

/** Passes what happens in a run to the watchers of each kind of note. */
public final class Notes {
    private final Notebook notebook;
    private final Names names;
    private final LoopCaptures loops;
    private final SharedClosures sharing;
    private final EarlyReads statics;
    private final HiddenCopies copies;
    private final UnreadCopies unread;
    private final FailedRemovals removals;
    private final SplitParameters parameters;
    private final IdentityHashMap<HeapNode, Span> halfBuilt = new IdentityHashMap<>();

    public Notes(Clock clock, Vocabulary vocabulary, Consumer<Event> events) {
        this.notebook = new Notebook(clock, events);
        this.names = vocabulary.names();
        this.loops = new LoopCaptures(notebook, vocabulary.values());
        this.sharing = new SharedClosures(notebook);
        this.statics = new EarlyReads(notebook, vocabulary);
        this.unread = new UnreadCopies(notebook, vocabulary);
        this.copies = new HiddenCopies(notebook, names, unread);
        this.removals = new FailedRemovals(notebook, vocabulary);
        this.parameters = new SplitParameters(notebook, vocabulary.bodies());
    }

    public SharedClosures sharing() {
        return sharing;
    }

    /** A scope of the program's own code has been entered. */
    public void enter(HeapNode scope) {
        scope.watched = scope.is(Layout.Role.CLOSURE) && scope.shown != null;
        if (scope.plan.hasStructs) {
            unread.enter(scope);
            copies.enter(scope);
        }
    }

    public void exit(HeapNode scope) {
        if (scope.watched) {
            unread.exit(scope);
            copies.forget(scope);
        }
    }

    /** A method of the program has its {@code this}. */
    public void begin(TracedThread.Call call) {
        Span threw = call.function().kind() == MethodKind.FINALIZER ? halfBuilt.remove(call.self) : null;
        if (threw != null) {
            String text = call.activation.plan.name + " runs on " + call.self.shown.holder.label()
                    + ", whose constructor threw at "
                    + names.line(threw)
                    + ". An object is registered for finalization before its constructor runs, so the fields that"
                    + " it had not set yet are still null or zero. Check each field in the finalizer before using it.";
            notebook.write(
                    Event.Surprise.HALF_BUILT,
                    call.function().span(),
                    call.function().span(),
                    null,
                    text);
        }
    }

    /** A call of the program's own code is ending. */
    public void leave(TracedThread.Call call) {
        loops.leave(call);
    }

    /** An exception ends a call, which may be of a constructor that the compiler wrote. */
    public void fail(TracedThread.Call call, Span thrownAt, Set<Slots> finalizable) {
        if (thrownAt != null
                && call.self != null
                && call.function().isConstructor()
                && finalizable.contains(call.self.container)) {
            halfBuilt.putIfAbsent(call.self, thrownAt);
        }
    }

    /** An access to a node that is watched, or of a struct value. */
    public void read(HeapNode node, Container container, int slot, Object value, TracedThread thread) {
        if (value instanceof Slots struct && struct.role() == Layout.Role.STRUCT) {
            unread.noteCopy(struct, node);
        }
        if (node.watched) {
            SlotKey variable = SlotKey.outermost(container, slot);
            loops.read(node, variable.slot(), thread.top());
            statics.read(node, variable.slot());
            unread.read(node, container, slot, thread);
        }
    }

    /** Likewise, or a write to a variable of a scope or an object. */
    public void write(HeapNode node, Container container, int slot, Object value, TracedThread thread) {
        if (node.is(Layout.Role.LOCALS) && node.shown != null && container == node.container) {
            unread.assign(node, slot, value, thread);
        } else if (container == node.container && node.plan.keptParameters.get(slot) && thread.isInShownCode()) {
            parameters.write((FieldSymbol) container.slot(slot).symbol(), thread.top());
        }
        if (node.watched) {
            SlotKey variable = SlotKey.outermost(container, slot);
            loops.write(node, variable.slot(), thread.top());
            statics.write(node, variable.slot(), thread.top());
            copies.write(node, variable.slot(), thread);
            unread.write(node, container, slot, thread);
        }
    }

    public void hiddenCopy(HeapNode copy, Observer.Copying why, Span receiver, TracedThread thread) {
        copies.add(copy, why, receiver, thread);
    }

    /** A struct with fields has been boxed; {@code at} is null unless the program's text says so. */
    public void box(HeapNode box, Span at) {
        if (at != null) {
            copies.box(box, at);
        } else {
            unread.readSomewhere(box.container.type());
        }
    }

    public void outOfOrder(boolean isWrite, Span at, Span missedWrite) {
        String other = "another thread's write at " + names.line(missedWrite);
        String text = isWrite
                ? "This write comes too late to count: " + other + " takes effect after it."
                : "This read is stale: " + other + " has not reached this thread yet.";
        notebook.write(Event.Surprise.STALE, at, at, null, text);
    }

    public void initialization(Statics type, HeapNode storage, boolean starts) {
        statics.initialization(type, storage, starts);
    }

    public void removeNothing(DelegateObject source, DelegateObject absent, TracedThread thread) {
        removals.removeNothing(source.invocationList(), absent, thread.calls);
    }

    /** A call of a member of a library object has given its result. */
    public void endWork(LibraryWork work, Object result, TracedThread thread) {
        if (Boolean.FALSE.equals(result) && work.isOnCollection() && thread.isInShownCode()) {
            removals.failToRemove(work, thread.calls);
        }
    }

    /** The run is over, perhaps by an exception, which is when notes are needed most. */
    public void finish(List<TracedThread.Call> unfinished) {
        unfinished.forEach(loops::leave);
        statics.finish();
        unread.finish();
    }
}
