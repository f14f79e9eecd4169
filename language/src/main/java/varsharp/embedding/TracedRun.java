package varsharp.embedding;

import java.io.Reader;
import java.util.EnumSet;
import java.util.Set;
import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.Outcome;
import varsharp.api.TraceSink;
import varsharp.runtime.Halt;
import varsharp.runtime.Program;
import varsharp.trace.TraceInstrument;
import varsharp.trace.TraceSetup;
import varsharp.trace.Tracer;
import varsharp.trace.lives.Chronicle;

/** Runs a program under the tracer. When the sink fails, as on a closed pipe, or wants no more, the program is stopped. */
final class TracedRun implements TraceSink {
    private final Set<EventKind> kinds;
    private final TraceSink sink;
    private boolean running = true;
    private RuntimeException failure;

    private TracedRun(Set<EventKind> kinds, TraceSink sink) {
        this.kinds = kinds.isEmpty() ? kinds : EnumSet.copyOf(kinds);
        this.sink = sink;
    }

    /** Gives the sink all the events of these kinds, however the run ends. */
    static Outcome trace(Launch launch, Set<EventKind> kinds, TraceSink sink) {
        return new TracedRun(kinds, sink).run(launch);
    }

    private Outcome run(Launch launch) {
        Program program = launch.load(true);
        TraceSetup.Detail detail =
                kinds.contains(EventKind.CONTENTS) ? TraceSetup.Detail.CONTENTS : TraceSetup.Detail.EVENTS;
        TraceSetup options =
                new TraceSetup(launch.options().wordSize(), detail, launch.vocabulary(program), Chronicle.NONE);
        Tracer tracer = TraceInstrument.of(launch.env()).trace(program, options, this);
        Reader input = new PromptingReader(launch.input(), () -> {
            tracer.flush();
            flush();
        });
        sink.begin();
        Outcome outcome = launch.run(program, input, launch.streams(), tracer);
        running = false;
        if (failure != null) {
            throw failure;
        }
        tracer.finish();
        return outcome;
    }

    @Override
    public void accept(Event event) {
        if (!kinds.contains(event.kind())) {
            return;
        }
        try {
            sink.accept(event);
        } catch (RuntimeException cause) {
            throw fail(cause);
        }
        if (running && sink.isFull()) {
            throw stop();
        }
    }

    @Override
    public void flush() {
        try {
            sink.flush();
        } catch (RuntimeException cause) {
            throw fail(cause);
        }
    }

    private RuntimeException fail(RuntimeException cause) {
        failure = cause;
        return running ? stop() : failure;
    }

    private static Halt stop() {
        return new Halt(new Outcome(Outcome.Status.STOPPED, 0, ""));
    }
}
