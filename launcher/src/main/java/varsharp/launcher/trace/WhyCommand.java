package varsharp.launcher.trace;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import varsharp.api.Outcome;
import varsharp.api.RejectedException;
import varsharp.api.SourceFile;
import varsharp.api.Why;
import varsharp.launcher.common.CommandException;
import varsharp.launcher.common.ExitStatus;
import varsharp.launcher.common.Json;
import varsharp.launcher.common.Launch;
import varsharp.launcher.common.Terminal;

/** {@code varsharp why}. */
@Command(
        name = "why",
        description = "Run a program, then say what keeps objects and variables alive, or what let them go.",
        footer = {
            "  varsharp why samples/leaks/static-event.cs",
            "  varsharp why --of Tab,count Program.cs",
            "  varsharp why --of Tab#2 --at 31 --format json Program.cs"
        })
public final class WhyCommand extends TracingCommand {
    enum Format {
        TEXT,
        JSON
    }

    @Option(
            names = "--of",
            paramLabel = "NAME",
            split = VariableOptions.SEPARATOR,
            splitSynopsisLabel = ",",
            order = 10,
            description =
                    "Types, objects or variables, such as Tab, Tab#2, count or Make.count. Without it: all that is held by anything but Main's variables.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--at",
            paramLabel = "[FILE:]LINE",
            order = 11,
            description = "Ask about the last time that this line is about to run, not about the end of Main.")
    String line;

    @Option(
            names = "--step",
            paramLabel = "N",
            order = 12,
            description = "Ask about the moment before this step of the trace.")
    Long step;

    @Option(names = "--all", order = 13, description = "Tell of every instance and holder, however many are alike.")
    boolean all;

    @Option(
            names = "--format",
            paramLabel = "text|json",
            order = 14,
            description = "For people (default) or for tools.")
    Format format = Format.TEXT;

    @Override
    protected int run(Launch launch) throws IOException, RejectedException {
        Terminal terminal = launch.terminal();
        Why.Query query = query(launch.sources());
        boolean namesFiles = launch.sources().size() > 1;
        Why why;
        if (format == Format.TEXT) {
            PrintedOutput output = new PrintedOutput(launch.streams().out());
            why = ask(launch, output, query);
            output.separate(terminal.out());
            new WhyText(new Prose(terminal.out(), terminal.outHasColour(), namesFiles), query, all).write(why);
        } else {
            JsonDocument document = new JsonDocument(Json.indented(terminal.out()), "varsharp-why");
            why = ask(launch, document, query);
            document.finish(json -> new WhyJson(json, namesFiles).write(why));
        }
        int status = launch.finish(why.outcome());
        if (why.at() != null) {
            return status;
        }
        terminal.tell(
                step != null
                        ? "the run ended before step " + step
                        : "no statement that starts on line " + query.line() + " ran");
        return why.outcome().status() == Outcome.Status.EXIT ? ExitStatus.USAGE : status;
    }

    private static Why ask(Launch launch, Writer output, Why.Query query) throws RejectedException {
        return launch.varsharp()
                .why(launch.sources(), launch.options(), launch.streams().withOut(output), query);
    }

    private Why.Query query(List<SourceFile> sources) {
        if (line != null && step != null) {
            throw CommandException.usage("give either --at or --step, not both");
        }
        if (step != null && step < 1) {
            throw CommandException.usage("--step counts from 1");
        }
        List<String> subjects = names.stream().map(String::strip).toList();
        if (line == null) {
            return new Why.Query(subjects, null, 0, step == null ? 0 : step);
        }
        int colon = line.lastIndexOf(':');
        String number = line.substring(colon + 1);
        if (!number.matches("0*[1-9]\\d{0,8}")) {
            throw CommandException.usage("--at takes a line number, or FILE:LINE; not '" + line + "'");
        }
        return new Why.Query(
                subjects, colon < 0 ? null : file(line.substring(0, colon), sources), Integer.parseInt(number), 0);
    }

    private static SourceFile file(String name, List<SourceFile> sources) {
        return sources.stream()
                .filter(source -> source.name().equals(name) || source.name().endsWith("/" + name))
                .findFirst()
                .orElseThrow(
                        () -> CommandException.usage("--at names '" + name + "', which is not a file of the program"));
    }
}
