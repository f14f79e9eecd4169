package varsharp.launcher.trace;

import java.io.IOException;
import java.io.Writer;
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
        description = "Run a program, then show when each variable and object began and ended, and why.",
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

    @Option(names = "--all", order = 11, description = "Fold nothing away, and give every instance its own row.")
    boolean all;

    @Mixin
    VariableOptions variables = new VariableOptions();

    @Override
    protected int run(Launch launch) throws IOException, RejectedException {
        Terminal terminal = launch.terminal();
        Lifetimes.Query query = new Lifetimes.Query(variables.filter(EventKind.usual(), variables.choosesAll()), !all);
        boolean namesFiles = launch.sources().size() > 1;
        Lifetimes lifetimes;
        if (format == Format.TEXT) {
            PrintedOutput output = new PrintedOutput(launch.streams().out());
            lifetimes = ask(launch, output, query);
            output.separate(terminal.out());
            Prose prose = new Prose(terminal.out(), terminal.outHasColour(), namesFiles);
            new LifetimesText(terminal.out(), prose, terminal.outHasColour(), !all && variables.choosesAll())
                    .write(lifetimes);
        } else {
            JsonDocument document = new JsonDocument(Json.indented(terminal.out()), "varsharp-lifetimes");
            lifetimes = ask(launch, document, query);
            document.finish(json -> new LifetimesJson(json, namesFiles).write(lifetimes));
        }
        VariableOptions.report(lifetimes.unseenNames(), terminal);
        return launch.finish(lifetimes.outcome());
    }

    private static Lifetimes ask(Launch launch, Writer output, Lifetimes.Query query) throws RejectedException {
        return launch.varsharp()
                .lifetimes(launch.sources(), launch.options(), launch.streams().withOut(output), query);
    }
}
