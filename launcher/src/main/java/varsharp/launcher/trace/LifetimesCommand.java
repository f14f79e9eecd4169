package varsharp.launcher.trace;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import varsharp.api.EventKind;
import varsharp.api.Lifetimes;
import varsharp.api.RejectedException;
import varsharp.launcher.common.Json;
import varsharp.launcher.common.Launch;
import varsharp.launcher.common.Terminal;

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
    protected int run(Launch launch) throws IOException, RejectedException {
        Terminal terminal = launch.terminal();
        Lifetimes.Query query = new Lifetimes.Query(variables.filter(EventKind.usual(), variables.choosesAll()), !all);
        LifetimesReport report = format == Format.TEXT
                ? new LifetimesText(terminal.out(), launch.streams().out(), terminal.outHasColour())
                : new LifetimesJson(Json.indented(terminal.out()));
        Lifetimes lifetimes = launch.varsharp()
                .lifetimes(launch.sources(), launch.options(), launch.streams().withOut(report), query);
        report.finish(lifetimes);
        VariableOptions.report(lifetimes.unseenNames(), terminal);
        return launch.finish(lifetimes.outcome());
    }
}
