package varsharp.trace;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import varsharp.api.Moment;
import varsharp.runtime.Container;
import varsharp.runtime.GuestThread;
import varsharp.runtime.Program;
import varsharp.trace.model.Clock;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.TracedThread;

/** The tracer's state for each thread, and which of them is running. */
final class TracedThreads {
    private final Program program;
    private final Clock clock;
    private final TracedHeap heap;

    /** The threads that have calls in progress. */
    private final Set<TracedThread> busy = new LinkedHashSet<>();

    private TracedThread current;

    TracedThreads(Program program, Clock clock, TracedHeap heap) {
        this.program = program;
        this.clock = clock;
        this.heap = heap;
    }

    /** The running thread's state. When the thread has changed, so does the moment. */
    TracedThread running() {
        GuestThread thread = program.execution().currentThread();
        return thread == null || (current != null && current.thread == thread) ? current : switchTo(thread);
    }

    void beforeCall(TracedThread thread) {
        if (thread.calls.isEmpty()) {
            busy.add(thread);
        }
    }

    void endCall(TracedThread thread) {
        thread.calls.removeLast();
        if (thread.calls.isEmpty()) {
            busy.remove(thread);
        }
    }

    /** The run is over. If that was in the middle of a call, {@code stopped} is given the thread that ended it. */
    void settle(Consumer<TracedThread> stopped) {
        if (current != null) {
            stopped.accept(current);
            if (current.calls.isEmpty()) {
                current.recent.clear();
            }
        }
    }

    List<TracedThread.Call> unfinishedCalls() {
        return busy.stream().flatMap(thread -> thread.calls.stream()).toList();
    }

    /** What only Java's stack may hold. A run that is halted leaves its calls without saying so, and they last until the exit. */
    List<Container> inUse() {
        List<Container> held = new ArrayList<>();
        for (TracedThread thread : busy) {
            for (TracedThread.Call call : thread.calls) {
                held.add(call.activation.container);
                if (call.stackBlocks != null) {
                    held.addAll(call.stackBlocks);
                }
            }
            held.addAll(thread.recent);
        }
        return held;
    }

    private TracedThread switchTo(GuestThread thread) {
        if (current != null) {
            current.paused = clock.now();
        }
        if (thread.traceData == null) {
            thread.traceData = new TracedThread(thread);
        }
        current = (TracedThread) thread.traceData;
        Moment paused = current.paused;
        clock.switchTo(thread.id(), paused == null ? null : paused.span(), paused == null ? null : paused.cause());
        heap.setWork(current.work());
        current.recent.forEach(heap::stamp);
        return current;
    }
}
