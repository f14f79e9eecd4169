package varsharp.threading;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayDeque;
import java.util.Queue;
import varsharp.runtime.DelegateObject;

/** The thread pool on real threads. It grows at once when a worker blocks, and slowly when all are just busy. */
final class WorkerPool {
    /** Leaves room under the limit for the program's own threads. */
    private static final int MOST_WORKERS = Strand.LIMIT / 2;

    private static final int STARVATION_MILLISECONDS = 100;

    private final RealThreads threads;
    private final Alarms alarms;
    private final Queue<DelegateObject> waiting = new ArrayDeque<>();
    private int wantedUnblocked = Math.max(8, Runtime.getRuntime().availableProcessors());
    private int workers;
    private int idle;
    private int blocked;
    private long taken;
    private boolean watchingForStarvation;

    WorkerPool(RealThreads threads) {
        this.threads = threads;
        this.alarms = new Alarms(threads);
    }

    void submitLater(DelegateObject work, int delay) {
        synchronized (this) {
            // Starting the first is slow, and would hold up the first delay to end.
            if (workers == 0) {
                addWorker();
            }
        }
        alarms.after(delay, () -> submit(work));
    }

    synchronized void submit(DelegateObject work) {
        waiting.add(work);
        notify();
        growIfNeeded();
    }

    synchronized void workerBlocks() {
        blocked++;
        growIfNeeded();
    }

    synchronized void workerResumes() {
        blocked--;
    }

    private void growIfNeeded() {
        if (waiting.size() <= idle || workers >= MOST_WORKERS) {
            return;
        }
        if (workers - blocked < wantedUnblocked) {
            addWorker();
        } else if (!watchingForStarvation) {
            watchingForStarvation = true;
            long takenBefore = taken;
            alarms.after(STARVATION_MILLISECONDS, () -> relieveStarvation(takenBefore));
        }
    }

    private void addWorker() {
        workers++;
        idle++;
        threads.startService(this::work);
    }

    /** Workers may all be spinning on something that only queued work will do. */
    private synchronized void relieveStarvation(long takenBefore) {
        watchingForStarvation = false;
        if (taken == takenBefore) {
            wantedUnblocked++;
        }
        growIfNeeded();
    }

    private void work() {
        RealStrand worker = threads.newWorker();
        while (true) {
            threads.invoke(TruffleSafepoint.setBlockedThreadInterruptibleFunction(null, WorkerPool::take, this));
            worker.setBackground(true);
            synchronized (this) {
                idle++;
            }
        }
    }

    private synchronized DelegateObject take() throws InterruptedException {
        while (waiting.isEmpty()) {
            wait();
        }
        idle--;
        taken++;
        return waiting.remove();
    }
}
