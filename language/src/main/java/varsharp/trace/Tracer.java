package varsharp.trace;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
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
import varsharp.source.Span;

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
    private final Graph graph = new Graph(clock);
    private final Window window;
    private final Paths paths;
    private final Summaries summaries;
    private final Showing showing;
    private final Notes notes;
    private final Calls calls;
    private final Accesses accesses;

    /** The threads that have calls in progress. */
    private final Set<Strand> busy = new LinkedHashSet<>();

    private Strand current;

    Tracer(Program program, TraceOptions options, TraceSink sink) {
        this(program, options, sink, SMALLEST_WINDOW);
    }

    Tracer(Program program, TraceOptions options, TraceSink sink, int smallestWindow) {
        Names names = new Names(program);
        this.program = program;
        this.smallestWindow = smallestWindow;
        this.window = new Window(sink);
        this.paths = new Paths(program, clock);
        this.summaries = new Summaries(clock, graph, window, names, options.contents());
        this.showing = new Showing(clock, graph, window, names, summaries);
        this.notes = new Notes(clock, window);
        this.calls = new Calls(program, clock, graph, window, showing, paths);
        this.accesses = new Accesses(clock, graph, window, showing, notes, options.wordSize());
    }

    /** Passes on the events so far, as when the program is about to wait for input. This costs a mark. */
    public void flush() {
        window.flush(graph.collect(this::forEachRoot));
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
        window.finish(graph.nodes(), clock.now());
    }

    @Override
    public void statement(Span span) {
        Strand strand = strand();
        strand.recent.clear();
        if (span != null && span == strand.thread.position) {
            summaries.refresh();
            clock.step(span);
            calls.completeExits();
            window.add(new Event.Step(clock.now()));
        }
        if (window.weight() + graph.growth() > smallestWindow + graph.markCost()) {
            flush();
        }
    }

    @Override
    public void allocate(Container container, Span at) {
        Strand strand = strand();
        strand.hold(container);
        Node node = graph.scan(container);
        if (node.is(Layout.Role.STATICS)) {
            showing.statics((Slots) container);
        } else if (Showing.isProgramsOwn(container) || (container instanceof ArrayObject && isProgramText(at))) {
            showing.object(container);
        }
    }

    @Override
    public void createDelegate(DelegateObject delegate, Location[] captured, Span at) {
        strand().hold(delegate);
        graph.scan(delegate);
        if (!isProgramText(at)) {
            return;
        }
        Shown shown = showing.object(delegate);
        shown.uses = new ArrayList<>(captured.length);
        for (Location variable : captured) {
            Cell cell = Cells.cell(variable.container(), variable.slot());
            if (cell != null) {
                cell.capture = cell.capture == null ? new Capture() : cell.capture;
                shown.uses.add(cell.capture.add(cell, delegate.function().symbol(), shown.code));
                window.add(new Event.Capture(clock.now(), cell.variable, shown.code, shown.holder));
            }
        }
    }

    @Override
    public void invoke(DelegateObject delegate) {
        strand().invoked = delegate;
    }

    @Override
    public void call(Slots activation, boolean resumed, Span at) {
        Strand strand = strand();
        if (strand.calls.size() > strand.deepest + CALLS_PER_STACK_PROBE) {
            probeStack(STACK_PROBE_DEPTH);
            strand.deepest = strand.calls.size();
        }
        if (strand.calls.isEmpty()) {
            busy.add(strand);
        }
        calls.call(activation, resumed, strand);
        if (!resumed && strand.isInShownCode()) {
            summaries.environment(strand.top().activation.shown);
        }
    }

    @Override
    public void leave(Slots activation, Departure how, Object result, Span at) {
        Strand strand = strand();
        Strand.Call call = strand.calls.removeLast();
        if (strand.calls.isEmpty()) {
            busy.remove(strand);
        }
        if (call.isShown()) {
            notes.leave(call);
            summaries.refresh();
        }
        strand.hold(result);
        calls.leave(call, how, result, strand);
    }

    @Override
    public void enterScope(Slots[] records, Span at) {
        calls.enterScope(records, at, strand().top());
    }

    @Override
    public void exitScope(Slots[] records, Span at) {
        if (strand().isInShownCode()) {
            summaries.refresh();
        }
        calls.exitScope(records, at);
    }

    @Override
    public void read(Container container, int slot, Object value, Location via, Span at) {
        Strand strand = strand();
        strand.hold(value);
        accesses.access(EventKind.READ, container, slot, value, via, strand);
    }

    @Override
    public void write(Container container, int slot, Object value, Location via, Span at) {
        accesses.access(EventKind.WRITE, container, slot, value, via, strand());
        summaries.changed(container);
    }

    @Override
    public void bind(Container container, int slot, Span at) {
        strand();
        accesses.bind(container, slot);
    }

    @Override
    public void replace(Container container, int slot, Object old, Object value) {
        Strand strand = strand();
        if (container instanceof Slots slots && slots.role() == Layout.Role.ACTIVATION) {
            strand.hold(old);
        }
        graph.replace(container, slot, old, value);
        if (container != null) {
            summaries.changed(container);
        }
    }

    @Override
    public void hiddenCopy(Slots copy, boolean defensive, Span receiver) {
        Strand strand = strand();
        if (isProgramText(receiver) && strand.isInShownCode() && copy.owner() == null) {
            Slots original = (Slots) copy.layout().copy(copy);
            graph.node(copy).copy = new Notes.Copy(original, defensive, receiver, strand.calls.size());
        }
    }

    @Override
    public void word(Container container, int slot, boolean isWrite, int index, int count, long bits, Span at) {
        accesses.word(container, slot, isWrite, index, count, bits, strand());
    }

    @Override
    public void torn(Container container, int slot) {
        strand().nextReadIsTorn = true;
    }

    @Override
    public void indivisible() {
        strand().nextIsIndivisible = true;
    }

    @Override
    public void initialization(Statics statics, boolean starts) {
        notes.initialization(starts);
    }

    @Override
    public void finalizable(Slots object, boolean pending) {
        strand();
        graph.stamp(object);
    }

    @Override
    public void finalized(Slots object) {
        Node node = graph.node(object);
        node.shown.finalized = !paths.isRooted(node);
    }

    /** A weak reference is no root, so its target may have ended already; it then begins again, with new ids. */
    @Override
    public void revive(Object target) {
        Strand strand = strand();
        if (!(target instanceof Container object)) {
            return;
        }
        Node node = Graph.peek(object);
        if (node != null && node.state != Node.State.DEAD && !paths.isRooted(node)) {
            flush();
        }
        strand.hold(object);
        showing.revive(object);
    }

    @Override
    public void output(String text) {
        strand();
        window.add(new Event.Output(clock.now(), text));
    }

    /** The running thread's state. When the thread has changed, so does the moment. */
    private Strand strand() {
        GuestThread thread = program.execution().currentThread();
        if (thread == null || (current != null && current.thread == thread)) {
            return current;
        }
        if (current != null) {
            current.paused = clock.now().span();
        }
        if (thread.traceData == null) {
            thread.traceData = new Strand(thread);
        }
        current = (Strand) thread.traceData;
        clock.switchTo(thread.id(), current.paused);
        current.recent.forEach(graph::stamp);
        return current;
    }

    private void forEachRoot(Consumer<Container> action) {
        Heap.forEachRoot(program.execution(), action);
        program.execution().collector().finalizable().forEach(action);
        // A run that is halted leaves its calls without saying so, and they last until the exit.
        for (Strand strand : busy) {
            strand.calls.forEach(call -> action.accept(call.activation.container));
            strand.recent.forEach(action);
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
