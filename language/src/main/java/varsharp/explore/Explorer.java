package varsharp.explore;

import com.oracle.truffle.api.TruffleLanguage.Env;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import varsharp.api.Exploration;
import varsharp.api.Outcome;
import varsharp.runtime.Execution;
import varsharp.runtime.Halt;
import varsharp.runtime.Observer;
import varsharp.runtime.Program;
import varsharp.scheduling.Deadlock;
import varsharp.scheduling.Schedule;
import varsharp.scheduling.Scheduler;
import varsharp.scheduling.ThreadStep;

/** Runs an observed program once for each distinct order of its conflicting steps. It is used once. */
public final class Explorer {
    private static final int MOST_OUTCOMES = 20_000;

    /** Of one execution, and of all the distinct outcomes together. */
    private static final int MOST_OUTPUT = 16 << 20;

    private final Env env;
    private final Program program;
    private final Settings settings;
    private final RepeatableInput input;
    private final Budget budget;
    private boolean takesShortcuts;
    private SearchTree tree;
    private Findings findings;
    private long executions;

    /**
     * What to explore with.
     *
     * @param maxExecutions 0 for the default budget
     * @param runner runs one execution, under whatever limits the caller has
     * @param progress is told often how far the search has come, on the thread that runs it
     */
    public record Settings(
            List<String> arguments,
            Reader input,
            int wordSize,
            long maxExecutions,
            BiFunction<Program, Execution, Outcome> runner,
            Consumer<Progress> progress) {
        Settings withRunner(BiFunction<Program, Execution, Outcome> other) {
            return new Settings(arguments, input, wordSize, maxExecutions, other, progress);
        }
    }

    /** The waiting executions are those planned so far; running them may plan more. */
    public record Progress(long executions, int waiting, int outcomes, int faults) {}

    Explorer(Env env, Program program, Settings settings) {
        this.env = env;
        this.program = program;
        this.settings = settings;
        this.input = new RepeatableInput(settings.input());
        this.budget = new Budget(settings.maxExecutions(), this::showProgress);
    }

    private void showProgress() {
        settings.progress()
                .accept(new Progress(executions, tree.waiting(), findings.outcomeCount(), findings.faultCount()));
    }

    /** Makes the search end soon with what it has found. Any thread may call this. */
    void stop(String reason) {
        budget.stop(reason);
    }

    private void startOver(boolean shortcuts) {
        takesShortcuts = shortcuts;
        tree = new SearchTree();
        findings = new Findings(settings.wordSize(), Schedule.fingerprint(program), shortcuts);
        executions = 0;
    }

    Exploration explore() {
        startOver(true);
        while (tree.waiting() > 0 && budget.beginExecution(executions)) {
            SearchPolicy policy = new SearchPolicy(tree, tree.takeNext(), budget, takesShortcuts);
            run(policy);
            if (policy.mustStartOver()) {
                startOver(false);
            }
            if (findings.outcomeCount() >= MOST_OUTCOMES || findings.outputLength() > MOST_OUTPUT) {
                stop("the program has too many distinct outcomes to keep");
            }
        }
        return findings.report(budget.whyIncomplete(), executions);
    }

    private void run(SearchPolicy policy) {
        findings.follow(policy);
        input.rewind();
        Scheduler scheduler = new Scheduler(env, policy, findings, settings.wordSize(), true);
        Capture capture = new Capture(policy);
        Writer nowhere = Writer.nullWriter();
        Execution execution =
                new Execution(settings.arguments(), input, nowhere, nowhere, scheduler, scheduler.memory(), capture);
        Outcome outcome = settings.runner().apply(program, execution);
        if (outcome.status() != Outcome.Status.STOPPED) {
            executions++;
            findings.ending(outcome, capture.output.toString(), waitsOf(scheduler, outcome));
        } else if (!outcome.report().isEmpty()) {
            stop(outcome.report().strip().replaceFirst("^varsharp: (stopped: )?", ""));
        }
    }

    private static List<ThreadStep> waitsOf(Scheduler scheduler, Outcome outcome) {
        if (outcome.status() != Outcome.Status.DEADLOCK) {
            return List.of();
        }
        return Deadlock.stuck(scheduler.dispatcher().alive()).stream()
                .map(fiber -> fiber.pending)
                .toList();
    }

    /** Keeps an execution's output, and gives each step that prints its text. */
    private final class Capture implements Observer {
        private final SearchPolicy policy;
        private final StringBuilder output = new StringBuilder();

        Capture(SearchPolicy policy) {
            this.policy = policy;
        }

        @Override
        public void output(String text) {
            ThreadStep step = policy.latest();
            if (step != null && step.kind == ThreadStep.Kind.OUTPUT && step.value == null) {
                step.value = text;
            }
            if (output.append(text).length() > MOST_OUTPUT) {
                stop("an execution printed more than " + MOST_OUTPUT + " characters");
                throw new Halt(Budget.ABANDONED);
            }
        }
    }
}
