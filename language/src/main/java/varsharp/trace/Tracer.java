package varsharp.trace;

import java.util.List;
import varsharp.api.Event;
import varsharp.api.Span;
import varsharp.api.TraceSink;
import varsharp.runtime.Box;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Layout;
import varsharp.runtime.Location;
import varsharp.runtime.Observer;
import varsharp.runtime.Observer.Departure;
import varsharp.runtime.Program;
import varsharp.runtime.Slots;
import varsharp.runtime.Statics;
import varsharp.symbols.MethodSymbol;
import varsharp.trace.lives.Chronicle;
import varsharp.trace.model.Clock;
import varsharp.trace.model.Edges;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.LibraryWork;
import varsharp.trace.model.Names;
import varsharp.trace.model.Plans;
import varsharp.trace.model.Referrers;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.TracedThread;
import varsharp.trace.model.VariableMaker;
import varsharp.trace.model.Vocabulary;
import varsharp.trace.notes.Notes;
import varsharp.trace.paths.HolderSearch;
import varsharp.trace.paths.Roots;

/**
 * Traces one run. Give it to the run as its {@link Observer}, under a scheduler that runs one thread at a time, and call
 * {@link #finish()} however the run ends.
 */
public final class Tracer implements Observer {
    /** Events between marks while the heap is small. */
    private static final int SMALLEST_WINDOW = 32_768;

    private static final int CALLS_PER_STACK_PROBE = 8;
    private static final int STACK_PROBE_DEPTH = 4096;

    private final Program program;
    private final int smallestWindow;
    private final Chronicle chronicle;
    private final Clock clock = new Clock();
    private final TracedHeap heap;
    private final TracedThreads threads;
    private final Window window;
    private final Roots roots;
    private final HolderSearch holders;
    private final Summaries summaries;
    private final Showing showing;
    private final Notes notes;
    private final Scopes scopes;
    private final CallEvents calls;
    private final Accesses accesses;
    private final Captures captures;
    private final ExceptionEvents failures;
    private final ChangeEvents changes;
    private final Locks locks;
    private final Marks marks;

    Tracer(Program program, TraceSetup setup, TraceSink sink) {
        this(program, setup, sink, SMALLEST_WINDOW);
    }

    Tracer(Program program, TraceSetup setup, TraceSink sink, int smallestWindow) {
        this.program = program;
        this.smallestWindow = smallestWindow;
        Vocabulary vocabulary = setup.vocabulary();
        this.chronicle = setup.chronicle();
        Names names = vocabulary.names();
        this.heap = new TracedHeap(clock, new Plans(vocabulary.outlines(), names));
        this.threads = new TracedThreads(program, clock, heap);
        this.window = new Window(sink, chronicle, setup.makesEvents());
        this.roots = new Roots(program);
        this.holders = new HolderSearch(roots, clock);
        this.summaries = new Summaries(clock, heap, window, setup);
        this.showing = new Showing(clock, heap, window, setup, summaries);
        this.notes = new Notes(clock, vocabulary, window::add);
        this.scopes = new Scopes(clock, heap, window, showing, holders, setup);
        this.calls = new CallEvents(
                clock, heap, window, showing, scopes, new ReturnedValues(program, vocabulary.values()), names);
        this.accesses = new Accesses(clock, heap, window, showing, notes, setup);
        this.captures = new Captures(clock, window, names);
        this.failures = new ExceptionEvents(clock, window, showing, vocabulary);
        this.changes = new ChangeEvents(clock, window, vocabulary);
        this.locks = new Locks(clock, window, vocabulary.values());
        this.marks = new Marks(program, clock, heap, threads, roots, window, notes.sharing(), setup);
        if (setup.detail() == TraceSetup.Detail.CONTENTS) {
            vocabulary.values().numberStrings();
        }
    }

    /** Passes on the events so far, as when the program is about to wait for input. This costs a mark. */
    public void flush() {
        marks.flush();
    }

    /** Passes on the remaining events, and ends every variable that has not ended. */
    public void finish() {
        threads.settle(failures::reach);
        summaries.refresh();
        clock.moveTo(clock.now().span());
        scopes.completeExits();
        notes.finish(threads.unfinishedCalls());
        marks.reachEnd(scopes);
        marks.finish();
    }

    @Override
    public void statement(Span span) {
        TracedThread thread = threads.running();
        thread.recent.clear();
        thread.escape = null;
        if (span != null && span == thread.thread.position) {
            step(span, thread);
        }
        marks.flushIfDue(smallestWindow);
    }

    @Override
    public void jump(Escape kind, Span at) {
        TracedThread.Call call = threads.running().top();
        if (kind == Escape.RETURN) {
            call.lastReturn = at;
        } else {
            call.lastJump = at;
        }
    }

    @Override
    public void escape(Escape kind) {
        threads.running().escape = kind;
    }

    @Override
    public void thrown(Object exception) {
        TracedThread thread = threads.running();
        thread.hold(exception);
        failures.thrown((Slots) exception, thread);
    }

    @Override
    public void caught(Object exception, Span clause) {
        TracedThread thread = threads.running();
        thread.escape = null;
        failures.caught((Slots) exception, clause, thread);
    }

    @Override
    public void allocate(Container container, Span at) {
        threads.running().hold(container);
        HeapNode node = heap.scan(container);
        if (node.is(Layout.Role.STATICS)) {
            showing.statics(node);
        } else if (container instanceof Box box) {
            if (VariableMaker.hasFields(box.slot(0)) && (at == null || isProgramText(at))) {
                notes.box(node, at);
            }
        } else if (node.plan.isProgramsClass
                || (isProgramText(at) && container.type().machine() == null)) {
            node.born = isProgramText(at) ? clock.nowAt(at) : node.born;
            showing.object(node, null);
        }
    }

    @Override
    public void createDelegate(DelegateObject delegate, Location[] captured, Span at) {
        threads.running().hold(delegate);
        HeapNode node = heap.scan(delegate);
        MethodSymbol function = delegate.function().symbol();
        // The compiler makes lambdas of its own, as for an expression tree.
        if (isProgramText(at) && !(function.isNested() && function.isSynthesized())) {
            captures.delegate(showing.object(node, null), function, captured, at);
        }
    }

    @Override
    public void callLocal(MethodSymbol function, Location[] captured, Span at) {
        threads.running();
        captures.localFunction(function, captured);
    }

    @Override
    public void combine(DelegateObject made, DelegateObject source) {
        allocate(made, null);
        Referrers.inherit(made, source);
    }

    @Override
    public void removeNothing(DelegateObject source, DelegateObject absent) {
        notes.removeNothing(source, absent, threads.running());
    }

    @Override
    public void invoke(DelegateObject delegate) {
        threads.running().invoked = delegate;
    }

    @Override
    public void call(Slots activation, boolean resumed, Span at) {
        TracedThread thread = threads.running();
        if (thread.calls.size() > thread.deepest + CALLS_PER_STACK_PROBE) {
            probeStack(STACK_PROBE_DEPTH);
            thread.deepest = thread.calls.size();
        }
        threads.beforeCall(thread);
        TracedThread.Call call = calls.call(activation, resumed, at, thread);
        if (!resumed && call.isShown()) {
            roots.noteCall(call.activation);
            summaries.environment(call.activation.shown);
        }
    }

    @Override
    public void leave(Slots activation, Departure how, Object result, Span at) {
        TracedThread thread = threads.running();
        TracedThread.Call call = thread.top();
        thread.escape = null;
        if (call.isShown()) {
            if (how != Departure.SUSPENDED && roots.isEntry(call.activation)) {
                thread.recent.clear();
                marks.reachEnd(scopes);
            }
            notes.leave(call);
            summaries.refresh();
        }
        if (how == Departure.THREW) {
            Span thrownAt =
                    thread.failureReported ? thread.thrownAt : clock.now().span();
            notes.fail(call, thrownAt, program.execution().collector().finalizable());
        }
        threads.endCall(thread);
        thread.hold(result);
        calls.leave(call, how, result, thread);
        if (call.work != null && call.work != thread.work()) {
            changes.end(call.work);
            notes.endWork(call.work, result, thread);
        }
        if (how == Departure.THREW && thread.isInShownCode()) {
            failures.reach(thread);
        }
    }

    @Override
    public void enterScope(Slots[] records, Span at) {
        TracedThread.Call call = threads.running().top();
        // A function without parameters or locals of its own has no outermost scope.
        call.starting &= at != null && at.start() == call.body.start();
        scopes.enter(records, at, call);
        if (call.isShown()) {
            for (Slots record : records) {
                notes.enter(TracedHeap.peek(record));
            }
        }
        if (call.starting) {
            roots.noteOutermost(call.activation, records[0]);
            call.starting = false;
            begin(call, records);
        }
    }

    @Override
    public void exitScope(Slots[] records, Span at) {
        TracedThread thread = threads.running();
        TracedThread.Call call = thread.top();
        if (call.isShown()) {
            summaries.refresh();
            if (roots.isEntryScope(records[0])) {
                thread.recent.clear();
                marks.reachEnd(scopes);
            }
            scopes.approachExit(at, call, thread.escape);
        }
        thread.escape = null;
        for (Slots record : records) {
            HeapNode scope = heap.node(record);
            notes.exit(scope);
            scopes.exit(scope);
        }
    }

    @Override
    public void read(Container container, int slot, Object value, Location via, Span at) {
        accesses.read(container, slot, value, via, threads.running());
    }

    @Override
    public void beforeLibraryWrite(Container container, int slot) {
        LibraryWork work = window.isDetailed ? threads.running().work() : null;
        if (work != null) {
            changes.beforeWrite(work, container, slot);
        }
    }

    @Override
    public void write(Container container, int slot, Object value, Location via, Span at) {
        accesses.write(container, slot, value, via, threads.running());
        summaries.changed(container);
    }

    @Override
    public void bind(Container container, int slot, Span at) {
        accesses.bind(container, slot, threads.running().top());
    }

    @Override
    public void replace(Container container, int slot, Object old, Object value) {
        TracedThread thread = threads.running();
        if (container instanceof Slots slots && slots.role() == Layout.Role.ACTIVATION) {
            thread.hold(old);
        }
        heap.replace(container, slot, old, value);
        if (container != null) {
            summaries.changed(container);
            if (value == null && old instanceof Container lost) {
                chronicle.clear(container, slot, lost);
            }
        }
    }

    @Override
    public void hiddenCopy(Slots copy, Copying why, Span receiver) {
        TracedThread thread = threads.running();
        if (isProgramText(receiver)
                && thread.isInShownCode()
                && Edges.outermost(copy) instanceof Slots whole
                && whole.role() == Layout.Role.STRUCT) {
            notes.hiddenCopy(heap.node(whole), why, receiver, thread);
        }
    }

    @Override
    public void word(Container container, int slot, boolean isWrite, int index, int count, long bits, Span at) {
        accesses.word(container, slot, isWrite, index, count, bits, threads.running());
    }

    @Override
    public void torn(Container container, int slot) {
        threads.running().nextReadIsTorn = true;
    }

    @Override
    public void outOfOrder(boolean isWrite, Span at, Span missedWrite) {
        notes.outOfOrder(isWrite, at, missedWrite);
    }

    @Override
    public void indivisible() {
        threads.running().nextIsIndivisible = true;
    }

    @Override
    public void initialization(Statics statics, boolean starts) {
        threads.running();
        heap.noteInitialization(starts);
        notes.initialization(
                statics, statics.storage() instanceof Container storage ? heap.node(storage) : null, starts);
    }

    @Override
    public void finalizable(Slots object, boolean pending) {
        threads.running();
        heap.stamp(object);
    }

    @Override
    public void finalized(Slots object) {
        HeapNode node = heap.node(object);
        node.shown.finalized = !holders.isRooted(node);
    }

    /** A weak reference is no root, so its target may have ended already; it then begins again, with new ids. */
    @Override
    public void revive(Object target) {
        TracedThread thread = threads.running();
        if (!(target instanceof Container object)) {
            return;
        }
        HeapNode node = TracedHeap.peek(object);
        if (node != null && node.state != HeapNode.State.DEAD && !holders.isRooted(node)) {
            flush();
        }
        thread.hold(object);
        showing.revive(object);
    }

    @Override
    public void output(String text) {
        threads.running();
        if (window.isDetailed) {
            window.add(new Event.Output(clock.now(), text));
        }
    }

    @Override
    public void input(String text) {
        threads.running();
        if (window.isDetailed) {
            window.add(new Event.Input(clock.now(), text));
        }
    }

    @Override
    public void lock(Object monitor, Event.LockState state) {
        TracedThread thread = threads.running();
        if (window.isDetailed) {
            locks.report(monitor, state, thread);
        }
    }

    private void step(Span statement, TracedThread thread) {
        failures.reach(thread);
        summaries.refresh();
        clock.step(statement);
        if (!thread.calls.isEmpty()) {
            thread.top().statement = clock.now();
        }
        scopes.completeExits();
        if (window.isDetailed) {
            window.add(new Event.Step(clock.now()));
        }
        marks.step();
    }

    /** A call has its parameters. In the library, that tells which object its work is on. */
    private void begin(TracedThread.Call call, Slots[] records) {
        if (window.isDetailed && call.isShown()) {
            call.resultType = ReturnedValues.typeFromParameters(call.function(), records);
            call.parameters = records;
        }
        if (call.self == null) {
            return;
        }
        if (call.isShown()) {
            notes.begin(call);
        } else if (LibraryWork.startsWith(call.self, call.work)) {
            call.work = new LibraryWork(call.self, call.function(), List.of(records));
            heap.setWork(call.work);
            changes.begin(call.work);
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
