package varsharp.launcher.trace;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import varsharp.api.EventKind;
import varsharp.api.Outcome;
import varsharp.api.RejectedException;
import varsharp.api.TraceFilter;
import varsharp.launcher.common.Json;
import varsharp.launcher.common.Launch;
import varsharp.launcher.common.OutputFile;
import varsharp.launcher.common.Terminal;

/** {@code varsharp trace}. */
@Command(
        name = "trace",
        description = "Run a program and print what its variables do.",
        footer = {
            "  varsharp trace samples/captured-counter.cs",
            "  varsharp trace --var count --events create,write,end Program.cs",
            "  varsharp trace --format jsonl -o trace.jsonl Program.cs"
        })
public final class TraceCommand extends TracingCommand {
    enum Format {
        TEXT,
        JSONL
    }

    @Option(
            names = "--format",
            paramLabel = "text|jsonl",
            order = 10,
            description = "For people (default) or for tools.")
    Format format = Format.TEXT;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 11,
            description = "Write the events here, and the program's output to standard output.")
    Path output;

    @Mixin
    VariableOptions variables = new VariableOptions();

    @Option(
            names = "--events",
            paramLabel = "KINDS",
            split = ",",
            order = 22,
            description = "Only these: create, read, write, word, alias, capture, extend, end, call, return, output,"
                    + " note, step, new, contents, free; or all.")
    List<String> events = new ArrayList<>();

    @Override
    protected int run(Launch launch) throws IOException, RejectedException {
        Terminal terminal = launch.terminal();
        TraceFilter filter = variables.filter(kinds(), variables.choosesAll() || !events.isEmpty());
        Outcome outcome;
        if (output == null) {
            outcome = trace(launch, filter, terminal.out(), Writer.nullWriter(), terminal.outHasColour());
        } else {
            try (OutputFile file = OutputFile.create(output)) {
                outcome = trace(
                        launch, filter, Terminal.writer(file), launch.streams().out(), false);
                file.commit();
            }
        }
        VariableOptions.report(variables.unseen(), terminal);
        return launch.finish(outcome);
    }

    private Outcome trace(Launch launch, TraceFilter filter, Writer target, Writer printed, boolean colour)
            throws RejectedException {
        ReportSink sink = new ReportSink(
                () -> format == Format.TEXT
                        ? new TraceText(target, filter, colour)
                        : new JsonLines(Json.compact(target), launch.sources().size() > 1, filter::accepts, _ -> {}),
                variables::see);
        // The reports follow calls and variables even where they show neither.
        Set<EventKind> needed = EnumSet.complementOf(EnumSet.of(EventKind.CONTENTS));
        needed.addAll(filter.kinds());
        Outcome outcome = launch.varsharp()
                .trace(launch.sources(), launch.options(), launch.streams().withOut(printed), needed, sink);
        sink.flush();
        return outcome;
    }

    private Set<EventKind> kinds() {
        if (events.contains("all")) {
            return EnumSet.allOf(EventKind.class);
        }
        if (!events.isEmpty()) {
            return Labels.parse("--events", events, EventKind.class);
        }
        Set<EventKind> kinds = EventKind.usual();
        if (format == Format.TEXT) {
            kinds.add(EventKind.STEP);
        }
        return kinds;
    }
}
