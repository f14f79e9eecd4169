package varsharp.launcher.trace;

import java.io.IOException;
import java.io.Writer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import varsharp.launcher.common.Json;
import varsharp.launcher.common.Launch;
import varsharp.launcher.common.Terminal;
import varsharp.runtime.Outcome;
import varsharp.trace.EventKind;

/** {@code varsharp lifetimes}. */
@Command(
        name = "lifetimes",
        description = "Run a program, then show when each variable began and ended, and why.",
        footer = {
            "  varsharp lifetimes samples/captured-counter.cs",
            "  varsharp lifetimes --closures minimal --category local Program.cs",
            "  varsharp lifetimes --format json Program.cs"
        })
public final class LifetimesCommand extends TracingCommand {
    enum Format {
        TEXT,
        JSON
    }

    @Option(
            names = "--format",
            paramLabel = "text|json",
            order = 10,
            description = "For people (default) or for tools.")
    Format format = Format.TEXT;

    @Option(names = "--all", order = 11, description = "Give every instance its own row, however many there are.")
    boolean all;

    @Mixin
    VariableOptions variables = new VariableOptions();

    @Override
    protected int run(Launch launch) throws IOException {
        Terminal terminal = launch.terminal();
        Lifetimes lifetimes = new Lifetimes(variables.filter(EventKind.usual(), variables.choosesAll()), !all);
        boolean text = format == Format.TEXT;
        Report report = text
                ? new LifetimesText(terminal.out(), lifetimes, terminal.outHasColour())
                : new LifetimesJson(Json.indented(terminal.out()), lifetimes);
        Outcome outcome = record(launch, report, variables::see, text ? launch.output() : Writer.nullWriter(), false);
        report.finish();
        variables.reportUnseen(terminal);
        return launch.finish(outcome);
    }
}
