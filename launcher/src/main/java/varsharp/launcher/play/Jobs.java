package varsharp.launcher.play;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import varsharp.api.Cancellation;
import varsharp.api.Exploration.Progress;

/** Runs one program at a time, since a limit on memory measures the whole heap. A new job cancels the one before. */
final class Jobs {
    private final AtomicReference<Job> newest = new AtomicReference<>(new Job(""));
    private final Lock turn = new ReentrantLock();

    /** A request to cancel can overtake the request that it is about. */
    private volatile String cancelledName;

    /** A run or a search, under the name that the page gave it. */
    static final class Job {
        final Cancellation cancellation = new Cancellation();
        volatile Progress progress = new Progress(0, 0, 0, 0);
        private final String name;

        private Job(String name) {
            this.name = name;
        }
    }

    @FunctionalInterface
    interface Work {
        Reply run(Job job) throws IOException;
    }

    Reply run(String name, Work work) throws IOException {
        Job job = new Job(name);
        newest.getAndSet(job).cancellation.cancel();
        if (name.equals(cancelledName)) {
            job.cancellation.cancel();
        }
        turn.lock();
        try {
            if (job.cancellation.isCancelled()) {
                throw new Refusal(HttpURLConnection.HTTP_GONE, "it was cancelled before it began");
            }
            return work.run(job);
        } finally {
            turn.unlock();
        }
    }

    void cancel(String name) {
        cancelledName = name;
        named(name).cancellation.cancel();
    }

    Progress progress(String name) {
        return named(name).progress;
    }

    /** Any but the newest is as good as one that has done nothing. */
    private Job named(String name) {
        Job job = newest.get();
        return job.name.equals(name) ? job : new Job(name);
    }
}
