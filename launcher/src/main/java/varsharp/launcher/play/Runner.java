package varsharp.launcher.play;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import varsharp.api.Diagnostic;
import varsharp.api.Exploration;
import varsharp.api.Limit;
import varsharp.api.Options;
import varsharp.api.Outcome;
import varsharp.api.RejectedException;
import varsharp.api.Varsharp;
import varsharp.launcher.play.Jobs.Job;
import varsharp.launcher.trace.RunData;

/** Checks, runs and explores what the page sends, within limits. */
final class Runner {
    /** Few enough that an endless loop, which is often just a loop half typed, is soon drawn. */
    private static final long USUAL_STEPS = 20_000;

    private static final int USUAL_SECONDS = 10;
    private static final long USUAL_MEGABYTES = 512;

    private final Varsharp varsharp;
    private final Options base;
    private final Jobs jobs = new Jobs();

    /** Limits among the options replace the usual ones. */
    Runner(Varsharp varsharp, Options options) {
        long megabytes = Math.min(USUAL_MEGABYTES, (Runtime.getRuntime().maxMemory() >> 20) / 3);
        this.varsharp = varsharp;
        this.base = orElse(options, Limit.memory(megabytes << 20).setBy("--max-memory " + megabytes + "m"));
    }

    private static Options orElse(Options options, Limit usual) {
        return options.limit(usual.kind()) == null ? options.withLimit(usual) : options;
    }

    Reply check(Form form) throws IOException {
        Submission program = Submission.of(form, base);
        List<Diagnostic> found =
                varsharp.check(program.sources(), program.options()).diagnostics();
        return Reply.json(json -> DiagnosticsJson.write(found, json));
    }

    Reply run(Form form) throws IOException {
        Submission program = Submission.of(form, base);
        return jobs.run(form.optional("job").orElse(""), job -> {
            try (TypedInput input = new TypedInput(form, job.cancellation)) {
                return trace(program, input, job);
            }
        });
    }

    private Reply trace(Submission program, TypedInput input, Job job) throws IOException {
        Limit time = Limit.time(Duration.ofSeconds(USUAL_SECONDS)).setBy("--timeout " + USUAL_SECONDS + "s");
        Options options = orElse(program.options(), time).withCancellation(job.cancellation);
        Limit steps = options.limit(Limit.Kind.STEPS);
        RunReply reply = new RunReply();
        RunData data = steps == null
                ? new RunData(reply.data(), program.sources(), USUAL_STEPS)
                : new RunData(reply.data(), program.sources());
        try {
            Outcome outcome = varsharp.trace(program.sources(), options, input.streams(), RunData.kinds(), data);
            if (input.isWanted() && !data.isFull()) {
                data.finishWaiting();
                return reply.end("waiting", "");
            }
            data.finish(outcome);
            if (data.isFull()) {
                String advice = steps == null ? "; if not, start play with a higher --max-steps." : ".";
                return reply.end("failed", data.cutNotice() + " A loop or a recursion may be endless" + advice);
            }
            return outcome.status() == Outcome.Status.EXIT
                    ? reply.end("ended", outcome.exitCode() == 0 ? "" : "The exit code was " + outcome.exitCode() + ".")
                    : reply.end("failed", outcome.report().lines().findFirst().orElse(""));
        } catch (RejectedException rejected) {
            return RunReply.rejected(rejected.check());
        }
    }

    Reply explore(Form form) throws IOException {
        Submission program = Submission.of(form, base);
        return jobs.run(form.optional("job").orElse(""), job -> {
            try (TypedInput input = new TypedInput(form, job.cancellation)) {
                Options options = program.options().withCancellation(job.cancellation);
                Exploration report =
                        varsharp.explore(program.sources(), options, input.streams(), done -> job.progress = done);
                if (input.isWanted()) {
                    throw Refusal.badRequest(
                            "the program reads more input than it has been given; type that first, or end the input");
                }
                return Reply.json(json -> ExplorationJson.write(report, json));
            } catch (RejectedException rejected) {
                throw Refusal.badRequest("the program has errors; mend those first");
            }
        });
    }

    Reply progress(Form form) throws IOException {
        Exploration.Progress progress = jobs.progress(form.required("job"));
        return Reply.json(json -> ExplorationJson.write(progress, json));
    }

    Reply cancel(Form form) throws IOException {
        jobs.cancel(form.required("job"));
        return Reply.json(Reply.Members.NONE);
    }
}
