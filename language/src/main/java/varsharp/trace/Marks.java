package varsharp.trace;

import java.util.function.Consumer;
import varsharp.runtime.Container;
import varsharp.runtime.Heap;
import varsharp.runtime.Program;
import varsharp.trace.lives.Chronicle;
import varsharp.trace.model.Clock;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.notes.SharedClosures;
import varsharp.trace.paths.Roots;
import varsharp.trace.paths.Scene;

/** Decides when to mark the heap: when enough has piled up, and at the moments that are asked about. */
final class Marks {
    private final Program program;
    private final Clock clock;
    private final TracedHeap heap;
    private final TracedThreads threads;
    private final Roots roots;
    private final Window window;
    private final SharedClosures sharing;
    private final TraceSetup setup;
    private boolean ended;

    Marks(
            Program program,
            Clock clock,
            TracedHeap heap,
            TracedThreads threads,
            Roots roots,
            Window window,
            SharedClosures sharing,
            TraceSetup setup) {
        this.program = program;
        this.clock = clock;
        this.heap = heap;
        this.threads = threads;
        this.roots = roots;
        this.window = window;
        this.sharing = sharing;
        this.setup = setup;
    }

    /** Marks, and passes on all that is then certain. */
    void flush() {
        window.flush(heap.collect(this::forEachRoot), sharing);
    }

    /** With a larger heap the window is larger, which keeps marking linear. */
    void flushIfDue(int smallestWindow) {
        if (window.weight() + heap.growth() > smallestWindow + heap.markCost()) {
            flush();
        }
    }

    /** A statement of the program is about to run. */
    void step() {
        if (setup.chronicle().pausesAt(clock.now(), heap.nodes().size())) {
            flush();
            setup.chronicle().look(scene());
        }
    }

    /** The entry point is about to return, or the run has stopped without that. Only the first call counts. */
    void reachEnd(Scopes scopes) {
        if (ended) {
            return;
        }
        ended = true;
        sharing.review(scene(), window::add);
        Chronicle chronicle = setup.chronicle();
        if (chronicle.pausesAtEnd()) {
            if (chronicle.needsEnds()) {
                clock.moveTo(clock.now().span());
                scopes.completeExits();
                flush();
            }
            chronicle.look(scene());
        }
    }

    /** Ends all that is left. */
    void finish() {
        flush();
        setup.chronicle().exit(scene());
        window.finish(heap.nodes(), clock.now(), sharing);
    }

    private Scene scene() {
        return new Scene(clock.now(), heap, roots, threads.inUse(), setup.vocabulary());
    }

    private void forEachRoot(Consumer<Container> action) {
        Heap.forEachRoot(program.execution(), action);
        program.execution().collector().finalizable().forEach(action);
        threads.inUse().forEach(action);
    }
}
