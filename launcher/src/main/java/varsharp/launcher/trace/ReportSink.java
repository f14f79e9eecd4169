package varsharp.launcher.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import varsharp.api.Event;
import varsharp.api.TraceSink;

/** Hands a run's events to a report, which is opened only once the program is known to run. */
final class ReportSink implements TraceSink {
    private final Opening opening;
    private final Consumer<Event> listener;
    private Report report;

    /** Makes a report, which may write its heading. */
    @FunctionalInterface
    interface Opening {
        Report open() throws IOException;
    }

    /** The listener sees each event too. */
    ReportSink(Opening opening, Consumer<Event> listener) {
        this.opening = opening;
        this.listener = listener;
    }

    @Override
    public void begin() {
        try {
            report = opening.open();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void accept(Event event) {
        listener.accept(event);
        try {
            report.write(event);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void flush() {
        try {
            report.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public boolean isFull() {
        return report.isFull();
    }
}
