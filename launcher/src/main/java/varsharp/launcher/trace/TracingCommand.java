package varsharp.launcher.trace;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import picocli.CommandLine.Mixin;
import varsharp.launcher.common.Launch;
import varsharp.launcher.common.ProgramCommand;
import varsharp.launcher.common.ScheduleOptions;
import varsharp.runtime.Execution;
import varsharp.runtime.Halt;
import varsharp.runtime.Outcome;
import varsharp.runtime.Program;
import varsharp.scheduling.Scheduler;
import varsharp.trace.Event;
import varsharp.trace.TraceInstrument;
import varsharp.trace.TraceOptions;
import varsharp.trace.TraceSink;
import varsharp.trace.Tracer;

/** A command that runs a program under the tracer and the deterministic scheduler. */
abstract class TracingCommand extends ProgramCommand {
    @Mixin
    ScheduleOptions schedule = new ScheduleOptions();

    /**
     * Runs the program, and gives all its events to a report, however the run ends.
     *
     * @param listener sees each event too
     * @param output takes what the program prints
     * @param contents whether the report needs {@link Event.Contents}
     */
    final Outcome record(Launch launch, Report report, TraceSink listener, Writer output, boolean contents) {
        int wordSize = launch.options().wordSize();
        Program program = launch.load(true);
        Delivery delivery = new Delivery(report, listener);
        Tracer tracer = TraceInstrument.of(launch.env()).trace(program, new TraceOptions(wordSize, contents), delivery);
        Reader input = new PromptingReader(launch.input(), () -> {
            tracer.flush();
            delivery.flush();
        });
        Scheduler scheduler = Scheduler.create(launch.env(), schedule.choice(), wordSize);
        Outcome outcome = launch.run(
                program,
                new Execution(
                        launch.arguments(), input, output, launch.errors(), scheduler, scheduler.memory(), tracer));
        delivery.running = false;
        if (delivery.failure != null) {
            throw delivery.failure;
        }
        tracer.finish();
        return outcome;
    }

    /** Hands events to a report. When that fails, as on a closed pipe, or wants no more, the program is stopped. */
    private static final class Delivery implements TraceSink {
        private final Report report;
        private final TraceSink listener;
        private boolean running = true;
        private RuntimeException failure;

        Delivery(Report report, TraceSink listener) {
            this.listener = listener;
            this.report = report;
        }

        @Override
        public void accept(Event event) {
            listener.accept(event);
            try {
                report.write(event);
            } catch (IOException | RuntimeException cause) {
                throw fail(cause);
            }
            if (running && report.isFull()) {
                throw stop();
            }
        }

        void flush() {
            try {
                report.flush();
            } catch (IOException | RuntimeException cause) {
                throw fail(cause);
            }
        }

        private RuntimeException fail(Exception cause) {
            failure = cause instanceof IOException io ? new UncheckedIOException(io) : (RuntimeException) cause;
            return running ? stop() : failure;
        }

        private static Halt stop() {
            return new Halt(new Outcome(Outcome.Status.STOPPED, 0, ""));
        }
    }

    /** Shows the trace so far before the program waits for input, since its prompt is among the events. */
    private static final class PromptingReader extends FilterReader {
        private final Runnable prompt;
        private boolean ended;

        PromptingReader(Reader in, Runnable prompt) {
            super(in);
            this.prompt = prompt;
        }

        @Override
        public int read() throws IOException {
            promptIfWaiting();
            return noteEnd(super.read());
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            promptIfWaiting();
            return noteEnd(super.read(buffer, offset, length));
        }

        private int noteEnd(int result) {
            ended |= result < 0;
            return result;
        }

        private void promptIfWaiting() throws IOException {
            if (!ended && !ready()) {
                prompt.run();
            }
        }
    }
}
