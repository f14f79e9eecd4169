package varsharp.launcher.explore;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import varsharp.api.Cancellation;
import varsharp.api.Exploration;
import varsharp.api.Options;
import varsharp.api.RejectedException;
import varsharp.launcher.common.CommandException;
import varsharp.launcher.common.ExitStatus;
import varsharp.launcher.common.Launch;
import varsharp.launcher.common.ProgramCommand;
import varsharp.launcher.common.Terminal;

/** Runs every distinct interleaving of a program's threads and reports what can happen. */
@Command(
        name = "explore",
        description = "Search the interleavings of the threads for races, torn reads, deadlocks and failures.",
        footer = {
            "  varsharp explore samples/threads/torn-long.cs",
            "  varsharp explore --word-size 64 --format json Program.cs",
            "  varsharp explore --memory x64 samples/threads/peterson.cs",
            "  varsharp explore --max-executions 1000000 --timeout 10m Program.cs"
        })
public final class ExploreCommand extends ProgramCommand {
    enum Format {
        TEXT,
        JSON
    }

    @Option(
            names = "--format",
            paramLabel = "text|json",
            order = 1,
            description = "The form of the report (default: text).")
    Format format = Format.TEXT;

    @Option(
            names = "--max-executions",
            paramLabel = "N",
            order = 2,
            description = "Stop after this many executions, in place of the default budget.")
    Long maxExecutions;

    @Override
    protected Options adjust(Options common) {
        if (maxExecutions != null && maxExecutions < 1) {
            throw CommandException.usage("--max-executions takes a number from 1, not " + maxExecutions);
        }
        return maxExecutions == null ? common : common.withMaxExecutions(maxExecutions);
    }

    @Override
    protected int run(Launch launch) throws IOException, RejectedException {
        Terminal terminal = launch.terminal();
        Cancellation cancellation = new Cancellation();
        Options options = launch.options().withCancellation(cancellation);
        try (InterruptHook hook = new InterruptHook(cancellation::cancel)) {
            Exploration report;
            try (ProgressLine progress =
                    new ProgressLine(terminal.errIsScreen() ? terminal.err() : new PrintWriter(Writer.nullWriter()))) {
                report = launch.varsharp().explore(launch.sources(), options, launch.streams(), progress);
            }
            print(report, launch);
            return hook.conclude(statusOf(report));
        }
    }

    private void print(Exploration report, Launch launch) throws IOException {
        Terminal terminal = launch.terminal();
        switch (format) {
            case TEXT -> new TextReport(report, replayCommand(launch), terminal.out(), terminal.outHasColour()).print();
            case JSON -> JsonReport.print(report, terminal.out());
        }
        terminal.flush();
    }

    private static int statusOf(Exploration report) {
        if (report.hasFaults()) {
            return ExitStatus.FOUND;
        }
        return report.isComplete() ? ExitStatus.SUCCESS : ExitStatus.LIMIT;
    }

    /** Repeats every option on which the execution depends. */
    private ReplayCommand replayCommand(Launch launch) {
        List<String> words = new ArrayList<>();
        if (launch.options().wordSize() == Long.SIZE) {
            words.addAll(List.of("--word-size", "64"));
        }
        if (launch.options().memoryModel() != Options.MemoryModel.SC) {
            words.addAll(
                    List.of("--memory", launch.options().memoryModel().name().toLowerCase(Locale.ROOT)));
        }
        if (!launch.options().culture().isEmpty()) {
            words.addAll(List.of("--culture", launch.options().culture()));
        }
        if (launch.options().languageVersion() != null) {
            words.addAll(
                    List.of("--langversion", launch.options().languageVersion().toString()));
        }
        if (launch.options().closures() == Options.Closures.MINIMAL) {
            words.addAll(List.of("--closures", "minimal"));
        }
        words.addAll(sourceArguments());
        if (!launch.options().arguments().isEmpty()) {
            words.add("--");
            words.addAll(launch.options().arguments());
        }
        return new ReplayCommand(words);
    }
}
