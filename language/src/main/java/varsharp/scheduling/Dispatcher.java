package varsharp.scheduling;

import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import varsharp.api.Options.MemoryModel;
import varsharp.runtime.Execution;
import varsharp.runtime.Halt;
import varsharp.threading.Fence;
import varsharp.threading.HostThreads;

/**
 * Lets one thread run at a time, and changes threads only between steps. The main thread runs on the caller's own stack
 * and resumes the others from there while it waits, so a program without threads makes no coroutine.
 */
public final class Dispatcher {
    /** The steps, or passes of a loop, that a thread may take in a row while another could run. */
    public static final int TURN_LENGTH = 20_000;

    /** A loop that looks like a spin but depends on something unseen, such as input, gets this many more passes. */
    private static final int MOST_FUTILE_PASSES = 200;

    /** A wait that runs out this much too early is unlikely to on a machine that is not overloaded. */
    private static final long LONG_EXPIRY = TimeUnit.MILLISECONDS.toNanos(900);

    private final Env env;
    private final Execution execution;
    private final Policy policy;
    private final boolean onContinuations;
    private final VirtualClock clock = new VirtualClock();
    private final List<Fiber> spinners = new ArrayList<>();
    private final Fiber main;

    /** Null if the policy does not track order. */
    private final HappensBefore order;

    /** Null under sequential consistency. */
    private final WeakMemory weakMemory;

    private final Inspector inspector;

    private HostThreads hosts;
    private ThreadStep longestExpiry;
    private int resources;
    private Fiber current;
    private Fiber chosen;
    private ThreadStep latest;
    private Throwable failure;
    private Fiber failedIn;
    private int started = 1;
    private int turnTaken;
    private long steps;
    private boolean alone = true;

    Dispatcher(
            Env env,
            Execution execution,
            Fiber main,
            Policy policy,
            Inspector inspector,
            MemoryModel model,
            boolean allowContinuations) {
        this.env = env;
        this.execution = execution;
        this.main = main;
        this.current = main;
        this.policy = policy;
        this.order = policy.tracksOrder() ? new HappensBefore(inspector, execution.collector()) : null;
        this.weakMemory = model == MemoryModel.SC ? null : new WeakMemory(model, policy);
        this.inspector = inspector;
        this.onContinuations = allowContinuations;
    }

    public Fiber current() {
        return current;
    }

    public Execution execution() {
        return execution;
    }

    WeakMemory weakMemory() {
        return weakMemory;
    }

    /** The longest timeout or delay that has run out well before its time, while another thread was held up; or null. */
    public ThreadStep longestExpiry() {
        return longestExpiry;
    }

    VirtualClock clock() {
        return clock;
    }

    public long steps() {
        return steps;
    }

    public int threadsStarted() {
        return started;
    }

    /** Whether nothing that the running thread does can race with any other thread, past or present, or be torn. */
    public boolean isAlone() {
        return alone;
    }

    /** Whether the running thread's accesses need no steps of their own. */
    boolean isUnobserved() {
        return alone || current.sections > 0;
    }

    /** The threads that have started and not ended, oldest first. */
    public List<Fiber> alive() {
        List<Fiber> all = new ArrayList<>();
        Fiber fiber = main;
        do {
            all.add(fiber);
            fiber = fiber.next;
        } while (fiber != main);
        return all;
    }

    /** The running thread is about to do something that other threads could see or affect. */
    void noteReach() {
        if (current.hiddenInitializer != null) {
            policy.shortcutFails();
        }
    }

    /** Adds a thread whose first step is pending. */
    void admit(Fiber fiber) {
        noteReach();
        fiber.ordinal = started++;
        fiber.last = current.last;
        fiber.next = main;
        fiber.previous = main.previous;
        main.previous.next = fiber;
        main.previous = fiber;
        if (order != null) {
            order.started(current, fiber);
        }
        if (weakMemory != null) {
            weakMemory.started(current, fiber, alone);
        }
        number(fiber.pending.resource);
        policy.started(current, fiber);
        current.journal.clear();
        alone = false;
    }

    /** Returns when the running thread has been chosen to take this step. The caller then gives it its effect. */
    void take(ThreadStep step) {
        noteReach();
        Fiber me = current;
        me.pending = step;
        number(step.resource);
        number(step.second);
        if (step.kind == ThreadStep.Kind.SPIN) {
            spinners.add(me);
        }
        decide();
        if (chosen == me) {
            return;
        }
        // Only Java code holds a value on its way to a variable, and the others may collect garbage meanwhile.
        execution.guests().pin(step.access != null ? step.access.value : step.value);
        me.isSuspended = true;
        if (me == main) {
            runOthers();
        } else {
            me.coroutine.suspend();
        }
        me.isSuspended = false;
        execution.guests().unpin();
    }

    private void number(Resource resource) {
        if (resource != null && resource.number < 0) {
            resource.number = resources++;
        }
    }

    private void runOthers() {
        try {
            while (chosen != main && failure == null) {
                resume(chosen);
            }
        } finally {
            current = main;
            execution.guests().switchTo(main.guest());
        }
        if (failure != null) {
            throw ContinuationCoroutine.unchecked(failure);
        }
    }

    private void resume(Fiber fiber) {
        current = fiber;
        execution.guests().switchTo(fiber.guest());
        if (fiber.coroutine == null) {
            fiber.coroutine = newCoroutine(() -> live(fiber));
        }
        fiber.coroutine.resume();
    }

    private Coroutine newCoroutine(Runnable body) {
        if (onContinuations && ContinuationCoroutine.isAvailable()) {
            return new ContinuationCoroutine(body);
        }
        if (hosts == null) {
            hosts = new HostThreads(env);
        }
        return new ThreadCoroutine(hosts, body);
    }

    private void live(Fiber fiber) {
        try {
            execution.guests().switchTo(fiber.guest());
            fiber.body.run();
            retire(fiber);
            decide();
        } catch (RuntimeException | Error thrown) {
            if (failure == null) {
                failure = thrown;
                failedIn = fiber;
            }
        }
    }

    /** The thread keeps its own links, so that the search for the next can start from it. */
    private void retire(Fiber fiber) {
        fiber.previous.next = fiber.next;
        fiber.next.previous = fiber.previous;
        fiber.body = null;
        execution.guests().endThread(fiber.guest());
        if (order != null) {
            order.ended(fiber);
        }
    }

    private void decide() {
        if (!spinners.isEmpty()) {
            wakeSpinners();
        }
        Fiber standard = pick(_ -> true);
        if (standard == null) {
            standard = retrySpinner();
        }
        chosen = policy.choose(this, standard);
        turnTaken = chosen == current && turnTaken < TURN_LENGTH ? turnTaken + 1 : 0;
        perform(chosen.pending);
    }

    private void wakeSpinners() {
        for (Fiber spinner : spinners) {
            if (spinner.pending.waker == null && spinner.pending.hoisted == null && spinner.journal.hasSeenChange()) {
                spinner.journal.reportChanges(inspector);
                spinner.pending.waker = latest;
                spinner.journal.futilePasses = 0;
            }
        }
    }

    private Fiber retrySpinner() {
        for (Fiber spinner : spinners) {
            if (spinner.pending.hoisted == null && spinner.journal.futilePasses++ < MOST_FUTILE_PASSES) {
                spinner.pending.waker = latest;
                return spinner;
            }
        }
        throw new Halt(Deadlock.outcome(this));
    }

    /**
     * The standard schedule's choice among the allowed threads: the running one while its turn lasts, else the next that
     * is ready, else the one whose time comes first. Null if all are blocked.
     */
    public Fiber pick(Predicate<Fiber> allowed) {
        ThreadStep wanted = current.pending;
        boolean keepsTurn = wanted != null && wanted.kind != ThreadStep.Kind.SLEEP && turnTaken < TURN_LENGTH;
        if (keepsTurn && isReady(current) && allowed.test(current)) {
            return current;
        }
        Fiber ready = nextReady(current, allowed);
        return ready != null ? ready : firstDue(allowed);
    }

    /** Goes once round the ring, ending with the given thread. */
    private Fiber nextReady(Fiber after, Predicate<Fiber> allowed) {
        Fiber fiber = after.next;
        do {
            if (isReady(fiber) && allowed.test(fiber)) {
                return fiber;
            }
            fiber = fiber.next;
        } while (fiber != after.next);
        return null;
    }

    /** Whether it could go on without time passing. */
    public boolean isReady(Fiber fiber) {
        return fiber.pending.deadline <= clock.now() || fiber.pending.isUnblocked();
    }

    private Fiber firstDue(Predicate<Fiber> allowed) {
        Fiber first = null;
        long earliest = ThreadStep.NEVER;
        Fiber fiber = main;
        do {
            if (fiber.pending.deadline < earliest && allowed.test(fiber)) {
                first = fiber;
                earliest = fiber.pending.deadline;
            }
            fiber = fiber.next;
        } while (fiber != main);
        return first;
    }

    private void perform(ThreadStep step) {
        Fiber fiber = step.fiber;
        step.begin(++steps);
        if (step.isTimed() && !step.isUnblocked()) {
            noteExpiry(step);
            clock.skipTo(step.deadline);
        }
        clock.countWork(1);
        fiber.pending = null;
        if (step.kind == ThreadStep.Kind.SPIN) {
            spinners.remove(fiber);
        }
        if (weakMemory != null) {
            weakMemory.perform(step);
        }
        policy.performing(this, step);
        if (order != null) {
            order.perform(step);
        }
        record(step, step.resource);
        record(step, step.second);
        fiber.last = step;
        latest = step;
        alone = main.next == main && (order == null || (order.knowsAllEnded(main) && !order.mayHoldMixture()));
    }

    private void noteExpiry(ThreadStep step) {
        long early = step.deadline - LONG_EXPIRY;
        if (step.kind != ThreadStep.Kind.SLEEP
                && early > clock.now()
                && (longestExpiry == null || step.timeout > longestExpiry.timeout)
                && alive().stream()
                        .anyMatch(other -> other != step.fiber && (isReady(other) || other.pending.deadline < early))) {
            longestExpiry = step;
        }
    }

    private void record(ThreadStep step, Resource resource) {
        if (resource != null && (order != null || step.writes(resource))) {
            resource.record(step, step.writes(resource));
        }
    }

    /** Ends the threads that are still suspended. */
    void close() {
        if (hosts != null) {
            hosts.close();
        }
    }

    /** A fence is no step: only a weak memory can tell that it was there. */
    void fence(Fence kind) {
        if (weakMemory != null) {
            current.vantage().fence(kind);
            current.journal.noteOrdering();
        }
    }

    /** Whether no thread but the running one could take a step, however long it waited. */
    public boolean isQuiet() {
        return alive().stream().allMatch(fiber -> fiber.pending == null || !fiber.pending.isEnabled());
    }

    /** The thread that is running, or once the program has ended, the one that ended it. */
    public Fiber finisher() {
        return failure == null ? current : failedIn;
    }
}
