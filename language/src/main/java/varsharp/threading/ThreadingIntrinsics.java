package varsharp.threading;

import java.util.function.BooleanSupplier;
import varsharp.api.Event;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Observer;
import varsharp.runtime.Program;
import varsharp.runtime.Thrown;

/** The {@code extern} members of the threading library. */
public final class ThreadingIntrinsics {
    private final Program program;

    private ThreadingIntrinsics(Program program) {
        this.program = program;
    }

    /** Null if the member is not one of these. */
    public static Intrinsic find(Extern extern) {
        ThreadingIntrinsics all = new ThreadingIntrinsics(extern.program());
        return switch (extern.typeName()) {
            case "System.Threading.Gate" -> all.gate(extern.name());
            case "System.Threading.Thread" -> all.thread(extern.name());
            case "System.Threading.ThreadPool" -> all.pool(extern.name());
            case "System.Threading.Scheduling" -> all.scheduling(extern.name());
            case "System.Threading.Monitor" -> all.monitor(extern.name());
            case "System.Threading.Clock" -> Intrinsic.of(() -> all.threads().nanoseconds());
            case "System.Threading.Interlocked", "System.Threading.Volatile" -> AtomicIntrinsics.find(extern);
            default -> null;
        };
    }

    static Concurrency threadsOf(Program program) {
        return (Concurrency) program.execution().threads();
    }

    private Concurrency threads() {
        return threadsOf(program);
    }

    private Intrinsic gate(String name) {
        return switch (name) {
            case "Create" ->
                Intrinsic.of((Integer state, String text) -> threads().newGate(state, text));
            case "Pass" -> Intrinsic.<Gate, Integer, Integer, Gate>of(Gate::pass);
            case "Glance" -> Intrinsic.<Gate>of(Gate::glance);
            case "Enter" -> Intrinsic.<Gate, Integer, Integer, Gate>of(Gate::enter);
            case "EnterToRead" -> Intrinsic.<Gate>action(Gate::enterToRead);
            case "Exit" -> Intrinsic.<Gate, Integer>action(Gate::exit);
            default -> null;
        };
    }

    private Intrinsic thread(String name) {
        return switch (name) {
            case "CurrentStrand" -> Intrinsic.of(() -> threads().currentStrand());
            case "NewStrand" -> Intrinsic.of(() -> threads().newStrand());
            case "StartStrand" ->
                Intrinsic.action(
                        (Strand strand, DelegateObject body) -> threads().start(strand, body));
            case "InterruptStrand" ->
                Intrinsic.action((Strand strand) -> threads().interrupt(strand));
            case "EndOf" -> Intrinsic.<Strand>of(Strand::end);
            case "IdOf" -> Intrinsic.of((Strand strand) -> strand.guest().id());
            case "IsPooled" -> Intrinsic.<Strand>of(Strand::isPooled);
            case "IsWaiting" -> Intrinsic.of((Strand strand) -> threads().isWaiting(strand));
            case "IsInBackground" -> Intrinsic.<Strand>of(Strand::isBackground);
            case "SetBackground" -> Intrinsic.<Strand, Boolean>action(Strand::setBackground);
            case "Rename" -> Intrinsic.<Strand, String>action(Strand::rename);
            case "Pause" -> Intrinsic.action((Integer duration) -> threads().sleep(duration));
            default -> null;
        };
    }

    private Intrinsic pool(String name) {
        return switch (name) {
            case "Queue" ->
                Intrinsic.action(
                        (DelegateObject work, Integer delay) -> threads().queue(work, delay));
            case "AssumesResumption" -> Intrinsic.of(() -> threads().assumesPoolResumption());
            case "RetractResumption" -> Intrinsic.action(() -> threads().retractPoolResumption());
            case "IsExplored" -> Intrinsic.of(() -> threads().isExplored());
            case "NotExplorable" -> Intrinsic.action((String what) -> threads().notExplorable(what));
            case "QueueAfter" ->
                Intrinsic.action((DelegateObject work, Gate gate) -> threads().queueAfter(work, gate));
            default -> null;
        };
    }

    private Intrinsic scheduling(String name) {
        boolean observed = program.mode().observed();
        return switch (name) {
            case "IsObserved" -> Intrinsic.inline(() -> observed);
            case "TaskFaulted" ->
                Intrinsic.action((Object fault, Object exception) -> threads().taskFaulted(fault, exception));
            case "Iteration" -> Intrinsic.action((Object loop) -> threads().iteration(loop));
            case "AssertionFailed" -> Intrinsic.of((String message) -> threads().assertionFailed(message));
            case "FaultObserved" -> Intrinsic.action((Object fault) -> threads().faultObserved(fault));
            default -> null;
        };
    }

    private Intrinsic monitor(String name) {
        return switch (name) {
            case "Acquire" -> Intrinsic.of((Object object, Integer timeout) -> acquire(object, timeout));
            case "IsEntered" -> Intrinsic.of((Object object) -> lockOf(object).isHeld());
            case "Exit" -> Intrinsic.action((Object object) -> release(object));
            case "Pulse" ->
                Intrinsic.action((Object object) -> heldLockOf(object).pulse());
            case "PulseAll" ->
                Intrinsic.action((Object object) -> heldLockOf(object).pulseAll());
            case "AwaitPulse" -> Intrinsic.of((Object object, Integer timeout) -> awaitPulse(object, timeout));
            default -> null;
        };
    }

    private boolean acquire(Object object, int timeout) {
        Lock lock = lockOf(object);
        Observer observer = program.execution().observer();
        if (observer == Observer.NONE || lock.isHeld()) {
            return lock.acquire(timeout);
        }
        observer.lock(object, Event.LockState.ASKED);
        return reportAfter(object, lock, () -> lock.acquire(timeout));
    }

    private void release(Object object) {
        Lock lock = heldLockOf(object);
        lock.release();
        if (!lock.isHeld()) {
            program.execution().observer().lock(object, Event.LockState.RELEASED);
        }
    }

    private boolean awaitPulse(Object object, int timeout) {
        Lock lock = heldLockOf(object);
        program.execution().observer().lock(object, Event.LockState.RELEASED);
        return reportAfter(object, lock, () -> lock.awaitPulse(timeout));
    }

    /** Tells how a wait for a lock has ended. One that the end of the run cuts short, as in a deadlock, has not. */
    private boolean reportAfter(Object object, Lock lock, BooleanSupplier wait) {
        Observer observer = program.execution().observer();
        Runnable report = () -> observer.lock(object, lock.isHeld() ? Event.LockState.TAKEN : Event.LockState.MISSED);
        try {
            boolean result = wait.getAsBoolean();
            report.run();
            return result;
        } catch (Thrown interrupted) {
            report.run();
            throw interrupted;
        }
    }

    private Lock lockOf(Object object) {
        if (object == null) {
            throw program.execution().exceptions().raise("System.ArgumentNullException");
        }
        return threads().lockOf(object);
    }

    private Lock heldLockOf(Object object) {
        Lock lock = lockOf(object);
        if (!lock.isHeld()) {
            throw program.execution().exceptions().raise("System.Threading.SynchronizationLockException");
        }
        return lock;
    }
}
