package varsharp.explore;

import com.oracle.truffle.api.TruffleLanguage.Env;
import java.io.Reader;
import java.io.Writer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import varsharp.api.Exploration;
import varsharp.api.Exploration.Coverage;
import varsharp.api.Exploration.Outputs;
import varsharp.api.Exploration.Progress;
import varsharp.api.Options;
import varsharp.api.Outcome;
import varsharp.runtime.Execution;
import varsharp.runtime.Observer;
import varsharp.runtime.Program;
import varsharp.scheduling.Hardware;
import varsharp.scheduling.Schedule;
import varsharp.scheduling.Scheduler;
import varsharp.scheduling.SourceFacts;

/** Searches the executions of an observed program for faults and outcomes. It is used once. */
public final class Explorer {
    private final Env env;
    private final Program program;
    private final Settings settings;
    private final RepeatableInput input;
    private final Budget budget;
    private Course course;
    private Campaign campaign;
    private long executions;
    private long unfinished;

    /**
     * What to explore with.
     *
     * @param runner runs one execution, under whatever limits the caller has
     * @param progress is told often how far the search has come, on the thread that runs it
     */
    public record Settings(
            Options options,
            SourceFacts facts,
            Reader input,
            BiFunction<Program, Execution, Outcome> runner,
            Consumer<Progress> progress) {}

    public Explorer(Env env, Program program, Settings settings) {
        this.env = env;
        this.program = program;
        this.settings = settings;
        this.input = new RepeatableInput(settings.input());
        this.budget = new Budget(settings.options().maxExecutions(), this::showProgress);
    }

    private void showProgress() {
        Findings findings = course.findings();
        settings.progress()
                .accept(new Progress(executions, campaign.waiting(), findings.outcomeCount(), findings.faultCount()));
    }

    public Exploration explore() {
        return explore(Campaign::run, true);
    }

    /** The plan gives null if it could not finish. */
    Exploration explore(Function<Campaign, Outputs> plan, boolean triesShortcuts) {
        Outputs outputs = attempt(plan, triesShortcuts);
        if (campaign.mustStartOver()) {
            outputs = attempt(plan, false);
        }
        Findings findings = course.findings();
        String whyIncomplete = outputs == null ? campaign.whyIncomplete() : budget.gap();
        Coverage coverage = new Coverage(
                whyIncomplete == null && findings.hasAllOutputs() ? outputs : Outputs.SOME,
                campaign.randomExecutions(),
                unfinished,
                campaign.states(),
                findings.restsOnVolatile() && !course.hardware().isWeak());
        return findings.report(whyIncomplete, executions, coverage);
    }

    private Outputs attempt(Function<Campaign, Outputs> plan, boolean takesShortcuts) {
        Hardware hardware = Hardware.of(settings.options());
        Evidence evidence = new Evidence(hardware, Schedule.fingerprint(program), takesShortcuts);
        course = new Course(
                hardware, settings.facts(), takesShortcuts, budget, new Findings(evidence, settings.facts()));
        campaign = new Campaign(course, this::run);
        executions = 0;
        unfinished = 0;
        return plan.apply(campaign);
    }

    private void run(Pilot pilot) {
        Findings findings = course.findings();
        input.rewind();
        Scheduler scheduler = new Scheduler(env, pilot, findings, course.hardware(), true);
        Transcript transcript = new Transcript(pilot, input);
        findings.follow(pilot, scheduler, transcript);
        Writer nowhere = Writer.nullWriter();
        Observer observer = pilot.observer(scheduler, transcript);
        Execution execution = new Execution(
                settings.options().arguments(), input, nowhere, nowhere, scheduler, scheduler.memory(), observer);
        execution.setCulture(settings.options().culture());
        Outcome outcome = settings.runner().apply(program, execution);
        if (outcome.status() != Outcome.Status.STOPPED) {
            executions++;
            budget.countExecution();
            findings.ending(outcome);
        } else if (!outcome.report().isEmpty()) {
            budget.stop(outcome.report().strip().replaceFirst("^varsharp: (stopped: )?", ""));
        } else if (pilot.howEnded() == Pilot.End.CUT_OFF || pilot.howEnded() == Pilot.End.KNOWN_STATE) {
            unfinished += pilot.howEnded() == Pilot.End.CUT_OFF ? 1 : 0;
            budget.countExecution();
        }
    }
}
