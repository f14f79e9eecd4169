package varsharp.scheduling;

import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import varsharp.api.Options.MemoryModel;
import varsharp.api.Outcome;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Execution;
import varsharp.runtime.Halt;
import varsharp.runtime.Location;
import varsharp.runtime.Memory;
import varsharp.runtime.Program;
import varsharp.runtime.Ref;
import varsharp.runtime.Statics;
import varsharp.threading.Concurrency;
import varsharp.threading.Fence;
import varsharp.threading.Gate;
import varsharp.threading.Lock;
import varsharp.threading.Strand;

/**
 * Runs one execution of an observed program with one thread at a time, on a virtual clock, so that it can be repeated
 * exactly. Until a second thread starts, it only performs each access.
 */
public class Scheduler implements Concurrency {
    private static final int EVERY_BIT = -1;

    private final Env env;
    private final Policy policy;
    private final Inspector inspector;
    private final MemoryModel model;
    private final boolean allowContinuations;
    private final WordMemory memory;
    private final Resource console = new Resource();
    private final IdentityHashMap<Object, Lock> stringLocks = new IdentityHashMap<>(1);
    private final List<TypeInitialization> initializations = new ArrayList<>();

    /** The exceptions of tasks that nobody has looked at, by the key that the library gives each. */
    private final Map<Object, Object> unobserved = new LinkedHashMap<>(0);

    private Execution execution;
    private int clockReadings;
    private Dispatcher dispatcher;
    private int runningThreads;
    private boolean exiting;

    public Scheduler(Env env, Policy policy, Inspector inspector, Hardware hardware, boolean allowContinuations) {
        this.env = env;
        this.policy = policy;
        this.inspector = inspector;
        this.model = hardware.model();
        this.allowContinuations = allowContinuations;
        this.memory = new WordMemory(hardware.wordSize(), policy, inspector);
    }

    public Scheduler(Env env, ScheduleChoice choice, Hardware hardware) {
        this(env, choice.newPolicy(hardware), Inspector.NONE, hardware, true);
    }

    /** What the execution must use as its memory. */
    public Memory memory() {
        return memory;
    }

    public Dispatcher dispatcher() {
        return dispatcher;
    }

    Program program() {
        return execution.program();
    }

    Policy policy() {
        return policy;
    }

    @Override
    public void runMain(Execution run, Runnable main) {
        execution = run;
        Fiber fiber = new Fiber(this, run.guests().mainThread(), false);
        dispatcher = new Dispatcher(env, run, fiber, policy, inspector, model, allowContinuations);
        memory.attach(dispatcher);
        Outcome outcome;
        try {
            policy.begin(run.program());
            runThread(main);
            fiber.end().set(Strand.ENDED);
            awaitForegroundThreads(fiber);
            run.runner().beforeExit();
            exit(null);
            outcome = Outcome.exit(run.exitCode());
        } catch (Halt halt) {
            outcome = halt.outcome();
        } finally {
            dispatcher.close();
        }
        throw new Halt(policy.end(dispatcher, outcome));
    }

    /** An unhandled exception or {@code Environment.Exit} is a step too: other threads may print before it. */
    private void runThread(Runnable code) {
        try {
            code.run();
        } catch (Halt halt) {
            Outcome.Status status = halt.outcome().status();
            if (!exiting && (status == Outcome.Status.EXIT || status == Outcome.Status.THROWS)) {
                exit(halt.outcome());
            }
            throw halt;
        }
    }

    /** The outcome is null when the program simply runs to its end. */
    private void exit(Outcome outcome) {
        if (!dispatcher.isAlone()) {
            ThreadStep step = new ThreadStep(currentStrand(), ThreadStep.Kind.EXIT, console, null);
            step.value = outcome;
            dispatcher.take(step);
        }
        exiting = true;
        if (!unobserved.isEmpty() && (outcome == null || outcome.status() == Outcome.Status.EXIT)) {
            reportUnobserved();
        }
    }

    private void reportUnobserved() {
        boolean isSettled = dispatcher.isQuiet();
        currentStrand().sections++;
        for (Object exception : List.copyOf(unobserved.values())) {
            Object text = execution.library().call("System.Runtime.CompilerServices.Failures", "Describe", exception);
            policy.mishap(new Mishap(Mishap.Kind.UNOBSERVED, "Unobserved task exception. " + text + "\n", isSettled));
        }
    }

    @Override
    public void taskFaulted(Object fault, Object exception) {
        if (reportsMishaps()) {
            unobserved.put(fault, exception);
        }
    }

    @Override
    public void faultObserved(Object fault) {
        unobserved.remove(fault);
    }

    @Override
    public boolean assertionFailed(String message) {
        Span at = currentStrand().guest().position;
        if (!reportsMishaps() || at == null) {
            return false;
        }
        String text =
                "Assertion failed at line " + at.line() + (message == null || message.isEmpty() ? "." : ": " + message);
        policy.mishap(new Mishap(Mishap.Kind.ASSERTION, text + "\n", true));
        return policy.facts().isKeptAssertion(at);
    }

    private boolean reportsMishaps() {
        return policy.tracksOrder() && !policy.isVersion1();
    }

    @Override
    public void fence(Fence kind) {
        dispatcher.fence(kind);
    }

    @Override
    public void iteration(Object loop) {
        policy.iteration(currentStrand(), loop);
    }

    @Override
    public void beforeExitCode() {
        if (!dispatcher.isUnobserved() && !policy.isVersion1()) {
            dispatcher.take(new ThreadStep(currentStrand(), ThreadStep.Kind.SET_EXIT_CODE, console, null));
        }
    }

    /** Gives the state that is not in the heap or in a thread. */
    void describeTo(StateDigest digest) {
        digest.add(execution.exitCode());
        digest.add(clockReadings);
        digest.addUnordered(initializations, initialization -> initialization.describeTo(digest));
        digest.addUnordered(stringLocks.entrySet(), entry -> {
            digest.addValue(entry.getKey());
            digest.addLock(entry.getValue());
        });
        digest.add(unobserved.size());
        unobserved.keySet().forEach(digest::addValue);
    }

    private void awaitForegroundThreads(Fiber main) {
        main.guest().position = null;
        Fiber other = main.next;
        while (other != main) {
            if (other.isBackground() || other.isPooled()) {
                other = other.next;
            } else {
                other.end().pass(Strand.ENDED, FOR_EVER, null);
                other = main.next;
            }
        }
    }

    @Override
    public void beforeOutput(Execution run) {
        dispatcher.noteReach();
        if (!dispatcher.isUnobserved()) {
            dispatcher.take(new ThreadStep(currentStrand(), ThreadStep.Kind.OUTPUT, console, null));
        }
        currentStrand().journal.clear();
    }

    @Override
    public void initialize(Execution run, Statics statics) {
        if (statics.schedulerData == null) {
            initializations.add(new TypeInitialization(this, statics));
            statics.schedulerData = initializations.getLast();
        }
        ((TypeInitialization) statics.schedulerData).ensure();
    }

    @Override
    public Gate newGate(int state, String description) {
        currentStrand().journal.clear();
        return new ModelGate(this, state, description);
    }

    @Override
    public Lock lockOf(Object object) {
        if (!(object instanceof Container container)) {
            return stringLocks.computeIfAbsent(object, this::newLock);
        }
        Shadow shadow = Shadow.of(container);
        if (shadow.lock == null) {
            shadow.lock = newLock(object);
        }
        return shadow.lock;
    }

    private Lock newLock(Object object) {
        return new Lock(this, new ModelGate(this, Lock.FREE, new ModelGate.Locked(object)));
    }

    @Override
    public Fiber currentStrand() {
        return dispatcher.current();
    }

    @Override
    public Strand newStrand() {
        return new Fiber(this, execution.guests().newThread(), false);
    }

    @Override
    public void start(Strand strand, DelegateObject body) {
        if (++runningThreads > Strand.LIMIT) {
            throw Strand.tooMany();
        }
        launch((Fiber) strand, body, null, 0);
    }

    @Override
    public void queue(DelegateObject work, int delay) {
        launch(new Fiber(this, execution.guests().newThread(), true), work, null, delay);
    }

    @Override
    public void queueAfter(DelegateObject work, Gate gate) {
        launch(new Fiber(this, execution.guests().newThread(), true), work, (ModelGate) gate, 0);
    }

    @Override
    public boolean assumesPoolResumption() {
        return policy.takesShortcuts();
    }

    @Override
    public void retractPoolResumption() {
        policy.shortcutFails();
    }

    @Override
    public boolean isExplored() {
        return policy.tracksOrder();
    }

    @Override
    public void notExplorable(String what) {
        policy.notExplorable(what);
    }

    private void launch(Fiber fiber, DelegateObject work, ModelGate awaited, int delay) {
        fiber.guest().pinned().add(work);
        fiber.guest().position = currentStrand().guest().position;
        fiber.pending = new ThreadStep(fiber, ThreadStep.Kind.START, awaited, null);
        fiber.pending.bits = EVERY_BIT;
        if (delay > 0) {
            fiber.pending.timeout = delay;
            fiber.pending.deadline = dispatcher.clock().deadlineAfter(delay);
        }
        fiber.body = () -> {
            runThread(() -> program()
                    .execution()
                    .runner()
                    .runThread(() -> program().execution().library().invoke(work)));
            if (!fiber.isPooled()) {
                fiber.end().set(Strand.ENDED);
                runningThreads--;
            }
        };
        dispatcher.admit(fiber);
    }

    @Override
    public void sleep(int duration) {
        if (duration == FOR_EVER) {
            new ModelGate(this, 0, "an interruption of its endless sleep").pass(EVERY_BIT, FOR_EVER, null);
            return;
        }
        Fiber me = currentStrand();
        ThreadStep step = new ThreadStep(me, ThreadStep.Kind.SLEEP, null, null);
        step.deadline = dispatcher.clock().deadlineAfter(duration);
        dispatcher.take(step);
        me.throwIfInterrupted(program());
    }

    @Override
    public void interrupt(Strand strand) {
        policy.notExplorable("Thread.Interrupt, whose timing is not varied");
        currentStrand().journal.clear();
        strand.markInterrupted();
        ThreadStep waiting = ((Fiber) strand).pending;
        if (waiting != null && waiting.kind == ThreadStep.Kind.SPIN) {
            waiting.waker = waiting.fiber.last;
        }
    }

    @Override
    public boolean isWaiting(Strand strand) {
        ThreadStep step = ((Fiber) strand).pending;
        return step != null && step.kind != ThreadStep.Kind.SPIN && !step.isUnblocked();
    }

    @Override
    public long nanoseconds() {
        currentStrand().journal.clear();
        clockReadings += dispatcher.isAlone() ? 0 : 1;
        return dispatcher.clock().read();
    }

    @Override
    public Object read(Ref variable) {
        return memory.atomically(execution, (Location) variable, ThreadStep.Kind.READ, old -> old);
    }

    @Override
    public void write(Ref variable, Object value) {
        memory.atomically(execution, (Location) variable, ThreadStep.Kind.WRITE, _ -> value);
    }

    @Override
    public Object update(Ref variable, UnaryOperator<Object> change) {
        return memory.atomically(execution, (Location) variable, ThreadStep.Kind.UPDATE, change);
    }
}
