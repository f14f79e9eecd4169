package varsharp.threading;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.PriorityQueue;
import java.util.concurrent.TimeUnit;

/** Runs brief actions at their times, in order, on one thread that starts when it is first needed. */
final class Alarms {
    private final RealThreads threads;
    private final PriorityQueue<Alarm> pending = new PriorityQueue<>();
    private long count;

    private record Alarm(long due, long sequence, Runnable action) implements Comparable<Alarm> {
        @Override
        public int compareTo(Alarm other) {
            return due != other.due ? Long.compare(due, other.due) : Long.compare(sequence, other.sequence);
        }
    }

    Alarms(RealThreads threads) {
        this.threads = threads;
    }

    synchronized void after(int milliseconds, Runnable action) {
        if (count == 0) {
            threads.startService(this::ring);
        }
        pending.add(new Alarm(threads.deadlineAfter(milliseconds), count++, action));
        notifyAll();
    }

    private void ring() {
        while (true) {
            TruffleSafepoint.setBlockedThreadInterruptibleFunction(null, Alarms::takeDue, this)
                    .run();
        }
    }

    private synchronized Runnable takeDue() throws InterruptedException {
        while (true) {
            long left = pending.isEmpty()
                    ? RealThreads.LONGEST_PARK
                    : threads.timeLeft(pending.peek().due());
            if (left <= 0) {
                return pending.remove().action();
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
    }
}
