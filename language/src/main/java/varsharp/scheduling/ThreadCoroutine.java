package varsharp.scheduling;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.concurrent.Semaphore;
import varsharp.threading.HostThreads;

/** A coroutine on a Java thread of its own, for where continuations are not available. */
final class ThreadCoroutine implements Coroutine {
    private final Semaphore bodyMayRun = new Semaphore(0);
    private final Semaphore resumerMayRun = new Semaphore(0);

    ThreadCoroutine(HostThreads hosts, Runnable body) {
        hosts.start(() -> {
            try {
                await(bodyMayRun);
                body.run();
            } finally {
                resumerMayRun.release();
            }
        });
    }

    @Override
    public void resume() {
        bodyMayRun.release();
        await(resumerMayRun);
    }

    @Override
    public void suspend() {
        resumerMayRun.release();
        await(bodyMayRun);
    }

    private static void await(Semaphore turn) {
        TruffleSafepoint.setBlockedThreadInterruptible(null, Semaphore::acquire, turn);
    }
}
