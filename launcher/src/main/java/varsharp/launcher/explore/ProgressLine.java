package varsharp.launcher.explore;

import static varsharp.launcher.explore.TextReport.count;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import varsharp.api.Exploration.Progress;

/** One line on a terminal that shows how far a long search has come, and is erased at its end. */
final class ProgressLine implements Consumer<Progress>, AutoCloseable {
    private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(250);
    private static final long QUIET_START = TimeUnit.SECONDS.toNanos(1);

    private final PrintWriter screen;
    private long due = System.nanoTime() + QUIET_START;
    private int shown;

    ProgressLine(PrintWriter screen) {
        this.screen = screen;
    }

    @Override
    public void accept(Progress progress) {
        long now = System.nanoTime();
        if (now - due >= 0) {
            due = now + INTERVAL;
            show("Exploring: " + count(progress.executions(), "execution") + ", "
                    + count(progress.outcomes(), "outcome") + ", " + count(progress.faults(), "fault")
                    + ". Ctrl-C stops and reports.");
        }
    }

    private void show(String text) {
        screen.print("\r" + text + " ".repeat(Math.max(0, shown - text.length())) + (text.isEmpty() ? "\r" : ""));
        screen.flush();
        shown = text.length();
    }

    @Override
    public void close() {
        if (shown > 0) {
            show("");
        }
    }
}
