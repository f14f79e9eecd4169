package varsharp.launcher.explore;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import varsharp.launcher.common.ExitStatus;

/** On Ctrl-C, stops the search and holds the process back until the report is out, then exits with its status. */
final class InterruptHook implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 10;

    private final CountDownLatch reported = new CountDownLatch(1);
    private final Thread hook;
    private volatile int status = ExitStatus.LIMIT;

    InterruptHook(Runnable stopSearch) {
        hook = new Thread(() -> {
            stopSearch.run();
            try {
                boolean _ = reported.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException hurried) {
                Thread.currentThread().interrupt();
            }
            Runtime.getRuntime().halt(status);
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** Notes the status of the finished report, and gives it back. */
    int conclude(int exitStatus) {
        status = exitStatus;
        return exitStatus;
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            reported.countDown();
        }
    }
}
