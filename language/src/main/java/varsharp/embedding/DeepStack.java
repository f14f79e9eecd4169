package varsharp.embedding;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import varsharp.api.Cancellation;

/** Does work on a thread with a large stack, since deep source and deep C# calls both recurse in Java. */
final class DeepStack {
    private static final long BYTES = 128L << 20;

    private DeepStack() {}

    /** Work that watches the cancellation that an interrupt of its caller sets. */
    @FunctionalInterface
    interface Work<T, E extends Exception> {
        T run(Cancellation interrupt) throws E;
    }

    /** Waits for the work to end even when interrupted, so that none goes on after the call. */
    @SuppressWarnings("unchecked") // The work throws no other checked exception.
    static <T, E extends Exception> T call(Work<T, E> work) throws E {
        Cancellation interrupt = new Cancellation();
        FutureTask<T> task = new FutureTask<>(() -> work.run(interrupt));
        new Thread(null, task, "varsharp", BYTES).start();
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException interrupted) {
                    interrupt.cancel();
                }
            }
        } catch (ExecutionException failed) {
            switch (failed.getCause()) {
                case RuntimeException unchecked -> throw unchecked;
                case Error error -> throw error;
                case Throwable checked -> throw (E) checked;
            }
        } finally {
            if (interrupt.isCancelled()) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
