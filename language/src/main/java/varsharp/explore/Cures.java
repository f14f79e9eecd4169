package varsharp.explore;

import java.util.List;
import varsharp.api.Exploration.Ending;
import varsharp.api.Exploration.Race;
import varsharp.api.Exploration.Status;
import varsharp.api.Exploration.Variable;
import varsharp.api.Options.MemoryModel;
import varsharp.runtime.Container;
import varsharp.runtime.Kind;
import varsharp.runtime.Slot;
import varsharp.scheduling.Deadlock;
import varsharp.scheduling.Fiber;
import varsharp.scheduling.ModelGate;
import varsharp.scheduling.ThreadStep;
import varsharp.scheduling.Word;
import varsharp.symbols.SpecialType;

/** The usual cure for each sort of finding. */
final class Cures {
    private static final String CHECK_THEN_ACT =
            "Another thread can come between two steps that belong together, such as a check and the act that relies on it."
                    + " Hold one lock across both, or use one call that does both, such as TryAdd or TryDequeue.";

    private Cures() {}

    static String ofRace(
            Variable variable,
            Container container,
            int index,
            ThreadStep earlier,
            ThreadStep later,
            Evidence evidence) {
        String weak = ofWeakSteps(evidence);
        String name = variable.path();
        Slot slot = container.slot(index);
        if (weak != null) {
            return weak;
        }
        if (variable.insideLibrary()) {
            return name
                    + " is not thread-safe. Hold one lock around every use of it, or use a thread-safe type, such as"
                    + " those of System.Collections.Concurrent.";
        }
        if (earlier.isUnderLock() && later.isUnderLock()) {
            return "The two threads hold different locks. Lock one and the same object around every use of " + name
                    + ".";
        }
        if (earlier.isUnderLock() || later.isUnderLock()) {
            return "Only one side holds a lock. Hold the same lock at line "
                    + (earlier.isUnderLock() ? later : earlier).line()
                    + " too, or finish all changes to an object before another thread can reach it.";
        }
        String lock = "Hold one lock around every use of " + name;
        if (slot.type() != null && slot.type().special() == SpecialType.BOOL) {
            return "If " + name
                    + " is only a signal, make it volatile or use Volatile.Read and Volatile.Write. Otherwise "
                    + "hold one lock around every use of it.";
        }
        return lock + (suitsInterlocked(slot) ? ", or use Interlocked for each." : ".")
                + " If one thread is meant to come first, wait for it with Join, Wait or await.";
    }

    private static boolean suitsInterlocked(Slot slot) {
        return slot.type() != null
                && switch (slot.type().special()) {
                    case INT, UINT, LONG, ULONG -> true;
                    default -> false;
                };
    }

    static String ofLostUpdate(Variable variable, Word word, boolean isVolatile, Evidence evidence) {
        String weak = ofWeakSteps(evidence);
        if (weak != null && !isVolatile) {
            return weak;
        }
        boolean interlocked = !variable.insideLibrary() && suitsInterlocked(word.container.slot(word.slot));
        return (isVolatile ? "Being volatile does not make a read and a write one step. " : "")
                + (interlocked ? "Use Interlocked.Increment or Interlocked.Add, or hold" : "Hold")
                + " one lock around each update of " + variable.path() + ".";
    }

    static String ofTear(Variable variable, Slot slot) {
        String lock = "Hold one lock around every read and write of " + variable.path();
        if (variable.insideLibrary() || slot.type() == null) {
            return lock + ".";
        }
        return slot.type().kind() == Kind.LONG || slot.type().kind() == Kind.DOUBLE
                ? lock + ", or use Interlocked or Volatile on both sides."
                : lock + ", or keep it in an immutable object and replace the reference.";
    }

    /** Null if sequential consistency allows the execution so far. */
    static String ofWeakSteps(Evidence evidence) {
        List<ThreadStep> steps = evidence.weakSteps();
        if (steps.isEmpty()) {
            return null;
        }
        ThreadStep step = steps.getFirst();
        Word word = (Word) step.resource;
        String name = evidence.wording().names.path(word.container, word.slot);
        if (step.writes()) {
            return "Plain writes can take effect out of order, as that of " + name + " at line " + step.line()
                    + " does. Make the variables volatile, or hold one lock around their uses.";
        }
        String stale = "The read of " + name + " at line " + step.line() + " is stale. ";
        if (step.isAtomic() || evidence.hardware().model() == MemoryModel.X64) {
            return stale
                    + "A read can pass its thread's earlier write of another variable, even if both are volatile. In each"
                    + " thread, put Interlocked.MemoryBarrier() between the write and the read, or use a lock.";
        }
        return stale + "Plain reads and writes can be seen out of order. Make the variable that says that " + name
                + " is ready volatile, or hold one lock around the uses of both.";
    }

    static String ofDeadlock(Wording wording, Evidence evidence) {
        List<ThreadStep> waits = Deadlock.stuck(evidence.dispatcher()).stream()
                .map(Fiber::pending)
                .toList();
        for (ThreadStep wait : waits) {
            if (wait.hoistedRead() != null && wait.hoistedRead().resource instanceof Word word) {
                String name = wording.names.path(word.container, word.slot);
                return "A plain read in a loop may be done only once. Make " + name + " volatile or read it with"
                        + " Volatile.Read; to stop a worker, use a CancellationToken.";
            }
        }
        String weak = ofWeakSteps(evidence);
        if (weak != null) {
            return weak;
        }
        if (waits.stream()
                        .filter(wait ->
                                wait.takesLock() && !wait.fiber.lockings().isEmpty())
                        .count()
                > 1) {
            return "Make every thread take these locks in one and the same order, or use a single lock.";
        }
        if (waits.stream().anyMatch(ThreadStep::initializes)) {
            return "Do not wait for another thread inside a static constructor. Move that work to a method, or to a Lazy<T>.";
        }
        if (waits.stream().anyMatch(wait -> wait.takesLock() && !wait.isEnabled())) {
            return "Release the lock before waiting for another thread, and release it on every path, as a lock statement does.";
        }
        if (waits.stream().anyMatch(wait -> wait.resource instanceof ModelGate gate && gate.isPulse())) {
            return "A Pulse is lost if nobody is waiting yet, and may wake the wrong thread. Call Wait in a while loop that"
                    + " tests the condition, and PulseAll after each change to it.";
        }
        if (waits.stream().anyMatch(wait -> wait.isEnabled() || wait.kind == ThreadStep.Kind.SPIN)) {
            return "Make sure that, in every order, some thread goes on to make the change that the loop waits for.";
        }
        return "Make sure that each wait is matched by its signal or release on every path, in a finally block if need be,"
                + " and that threads which need several resources take them in the same order.";
    }

    static String ofFailure(Status status, Wording wording, Evidence evidence) {
        String weak = ofWeakSteps(evidence);
        if (weak != null) {
            return weak;
        }
        if (status == Status.UNOBSERVED) {
            return "Await the task or call Wait on it, so that its exception is not lost, or catch the exception inside it.";
        }
        if (evidence.log().stream().anyMatch(wording::isAba)) {
            return "CompareExchange succeeds if the same object is back, whatever happened in between (ABA). Never reuse a"
                    + " node, or use a lock or a concurrent collection.";
        }
        return CHECK_THEN_ACT;
    }

    /** A failure's cure, now that the other findings are known. */
    static Ending inContext(Ending failure, List<Race> races, boolean happensAlways) {
        String cure = failure.cure();
        if (!cure.equals(CHECK_THEN_ACT)) {
            return failure;
        }
        if (happensAlways && failure.status() == Status.THROWS) {
            cure = "It happens in every order of the threads, so look for the cause in the code that throws.";
        } else if (!races.isEmpty()) {
            cure = "Cure the race on " + races.getFirst().variable().path()
                    + " first. If it is checked and then used, hold one"
                    + " lock across both, or copy it into a local and use that.";
        }
        return new Ending(
                failure.status(), failure.exitCode(), failure.output(), failure.detail(), failure.witness(), cure);
    }
}
