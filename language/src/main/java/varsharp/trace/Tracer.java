package varsharp.trace;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.Span;
import varsharp.api.TraceSink;
import varsharp.display.Outlines;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.GuestThread;
import varsharp.runtime.Heap;
import varsharp.runtime.Layout;
import varsharp.runtime.Location;
import varsharp.runtime.Observer;
import varsharp.runtime.Program;
import varsharp.runtime.Slots;
import varsharp.runtime.Statics;

/**
 * Traces one run. Give it to the run as its {@link Observer}, under a scheduler that runs one thread at a time, and call
 * {@link #finish()} however the run ends.
 */
public final class Tracer implements Observer {
    /** Events between marks while the heap is small. With a larger heap there are more, which keeps marking linear. */
    private static final int SMALLEST_WINDOW = 32_768;

    private static final int CALLS_PER_STACK_PROBE = 8;
    private static final int STACK_PROBE_DEPTH = 4096;

    private final Program program;
    private final int smallestWindow;
    private final Clock clock = new Clock();
    private final TracedHeap heap = new TracedHeap(clock);
    private final Window window;
    private final Paths paths;
    private final Summaries summaries;
    private final Showing showing;
    private final Notes notes;
    private final Calls calls;
    private final Accesses accesses;

    /** The threads that have calls in progress. */
    private final Set<TracedThread> busy = new LinkedHashSet<>();

    private TracedThread current;

    Tracer(Program program, TraceOptions options, TraceSink sink) {
        this(program, options, sink, SMALLEST_WINDOW);
    }

    Tracer(Program program, TraceOptions options, TraceSink sink, int smallestWindow) {
        Names names = new Names(program);
        Outlines outlines = new Outlines(program);
        this.program = program;
        this.smallestWindow = smallestWindow;
        this.window = new Window(sink);
        this.paths = new Paths(program, clock);
        this.summaries = new Summaries(clock, heap, window, outlines, options.contents());
        this.showing = new Showing(clock, heap, window, names, outlines, summaries);
        this.notes = new Notes(clock, window);
        this.calls = new Calls(program, clock, heap, window, showing, paths, outlines);
        this.accesses = new Accesses(clock, heap, window, showing, notes, options.wordSize());
    }

    /** Passes on the events so far, as when the program is about to wait for input. This costs a mark. */
    public void flush() {
        window.flush(heap.collect(this::forEachRoot));
    }

    /** Passes on the remaining events, and ends every variable that has not ended. */
    public void finish() {
        summaries.refresh();
        if (current != null && current.calls.isEmpty()) {
            current.recent.clear();
        }
        clock.moveTo(clock.now().span());
        calls.completeExits();
        flush();
        window.finish(heap.nodes(), clock.now());
    }

    @Override
    public void statement(Span span) {
        TracedThread traced = running();
        traced.recent.clear();
        if (span != null && span == traced.thread.position) {
            summaries.refresh();
            clock.step(span);
            calls.completeExits();
            window.add(new Event.Step(clock.now()));
        }
        if (window.weight() + heap.growth() > smallestWindow + heap.markCost()) {
            flush();
        }
    }

    @Override
    public void allocate(Container container, Span at) {
        TracedThread traced = running();
        traced.hold(container);
        HeapNode node = heap.scan(container);
        if (node.is(Layout.Role.STATICS)) {
            showing.statics((Slots) container);
        } else if (Showing.isProgramsOwn(container) || (container instanceof ArrayObject && isProgramText(at))) {
            showing.object(container);
        }
    }

    @Override
    public void createDelegate(DelegateObject delegate, Location[] captured, Span at) {
        running().hold(delegate);
        heap.scan(delegate);
        if (!isProgramText(at)) {
            return;
        }
        Shown shown = showing.object(delegate);
        shown.uses = new ArrayList<>(captured.length);
        for (Location variable : captured) {
            ShownVariable cell = ShownVariables.cell(variable.container(), variable.slot());
            if (cell != null) {
                cell.capture = cell.capture == null ? new Capture() : cell.capture;
                shown.uses.add(cell.capture.add(cell, delegate.function().symbol(), shown.code));
                window.add(new Event.Capture(clock.now(), cell.variable, shown.code, shown.holder));
            }
        }
    }

    @Override
    public void combine(DelegateObject made, DelegateObject source) {
        allocate(made, null);
    }

    @Override
    public void invoke(DelegateObject delegate) {
        running().invoked = delegate;
    }

    @Override
    public void call(Slots activation, boolean resumed, Span at) {
        TracedThread traced = running();
        if (traced.calls.size() > traced.deepest + CALLS_PER_STACK_PROBE) {
            probeStack(STACK_PROBE_DEPTH);
            traced.deepest = traced.calls.size();
        }
        if (traced.calls.isEmpty()) {
            busy.add(traced);
        }
        calls.call(activation, resumed, traced);
        if (!resumed && traced.isInShownCode()) {
            summaries.environment(traced.top().activation.shown);
        }
    }

    @Override
    public void leave(Slots activation, Departure how, Object result, Span at) {
        TracedThread traced = running();
        TracedThread.Call call = traced.calls.removeLast();
        if (traced.calls.isEmpty()) {
            busy.remove(traced);
        }
        if (call.isShown()) {
            notes.leave(call);
            summaries.refresh();
        }
        traced.hold(result);
        calls.leave(call, how, result, traced);
    }

    @Override
    public void enterScope(Slots[] records, Span at) {
        calls.enterScope(records, at, running().top());
    }

    @Override
    public void exitScope(Slots[] records, Span at) {
        if (running().isInShownCode()) {
            summaries.refresh();
        }
        calls.exitScope(records, at);
    }

    @Override
    public void read(Container container, int slot, Object value, Location via, Span at) {
        TracedThread traced = running();
        traced.hold(value);
        accesses.access(EventKind.READ, container, slot, value, via, traced);
    }

    @Override
    public void write(Container container, int slot, Object value, Location via, Span at) {
        accesses.access(EventKind.WRITE, container, slot, value, via, running());
        summaries.changed(container);
    }

    @Override
    public void bind(Container container, int slot, Span at) {
        running();
        accesses.bind(container, slot);
    }

    @Override
    public void replace(Container container, int slot, Object old, Object value) {
        TracedThread traced = running();
        if (container instanceof Slots slots && slots.role() == Layout.Role.ACTIVATION) {
            traced.hold(old);
        }
        heap.replace(container, slot, old, value);
        if (container != null) {
            summaries.changed(container);
        }
    }

    @Override
    public void hiddenCopy(Slots copy, Copying why, Span receiver) {
        TracedThread traced = running();
        if (isProgramText(receiver) && traced.isInShownCode() && copy.owner() == null) {
            Slots original = (Slots) copy.layout().copy(copy);
            heap.node(copy).copy = new Notes.Copy(original, why != Copying.RESULT, receiver, traced.calls.size());
        }
    }

    @Override
    public void word(Container container, int slot, boolean isWrite, int index, int count, long bits, Span at) {
        accesses.word(container, slot, isWrite, index, count, bits, running());
    }

    @Override
    public void torn(Container container, int slot) {
        running().nextReadIsTorn = true;
    }

    @Override
    public void indivisible() {
        running().nextIsIndivisible = true;
    }

    @Override
    public void initialization(Statics statics, boolean starts) {
        notes.initialization(starts);
    }

    @Override
    public void finalizable(Slots object, boolean pending) {
        running();
        heap.stamp(object);
    }

    @Override
    public void finalized(Slots object) {
        HeapNode node = heap.node(object);
        node.shown.finalized = !paths.isRooted(node);
    }

    /** A weak reference is no root, so its target may have ended already; it then begins again, with new ids. */
    @Override
    public void revive(Object target) {
        TracedThread traced = running();
        if (!(target instanceof Container object)) {
            return;
        }
        HeapNode node = TracedHeap.peek(object);
        if (node != null && node.state != HeapNode.State.DEAD && !paths.isRooted(node)) {
            flush();
        }
        traced.hold(object);
        showing.revive(object);
    }

    @Override
    public void output(String text) {
        running();
        window.add(new Event.Output(clock.now(), text));
    }

    /** The running thread's state. When the thread has changed, so does the moment. */
    private TracedThread running() {
        GuestThread thread = program.execution().currentThread();
        if (thread == null || (current != null && current.thread == thread)) {
            return current;
        }
        if (current != null) {
            current.paused = clock.now().span();
        }
        if (thread.traceData == null) {
            thread.traceData = new TracedThread(thread);
        }
        current = (TracedThread) thread.traceData;
        clock.switchTo(thread.id(), current.paused);
        current.recent.forEach(heap::stamp);
        return current;
    }

    private void forEachRoot(Consumer<Container> action) {
        Heap.forEachRoot(program.execution(), action);
        program.execution().collector().finalizable().forEach(action);
        // A run that is halted leaves its calls without saying so, and they last until the exit.
        for (TracedThread traced : busy) {
            traced.calls.forEach(call -> action.accept(call.activation.container));
            traced.recent.forEach(action);
        }
    }

    private static boolean isProgramText(Span span) {
        return span != null && !span.file().isLibrary();
    }

    /** Makes endless recursion overflow here, where nothing is half done, and not in the middle of an event. */
    private static int probeStack(int depth) {
        return depth == 0 ? 0 : 1 + probeStack(depth - 1);
    }
}
