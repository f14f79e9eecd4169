package varsharp.launcher.check;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import varsharp.api.Check;
import varsharp.api.Options;
import varsharp.api.SourceFile;
import varsharp.api.Varsharp;
import varsharp.launcher.common.CommandException;
import varsharp.launcher.common.ExitStatus;
import varsharp.launcher.common.SourceOptions;
import varsharp.launcher.common.Subcommand;
import varsharp.launcher.common.Terminal;

/** Runs the static checks and nothing else. */
@Command(
        name = "check",
        description = "Report errors and warnings, with the path behind each assignment or ref error. Runs nothing.",
        footer = {
            "  varsharp check Program.cs",
            "  varsharp check --explain Program.cs          show what is assigned on each line",
            "  varsharp check --each submissions/           check every file as its own program",
            "  varsharp check --format sarif src > out.sarif"
        })
public final class CheckCommand extends Subcommand {
    @Mixin
    SourceOptions sources = new SourceOptions();

    @Option(names = "--each", order = 1, description = "Treat every file as its own program, and go on after errors.")
    boolean each;

    @Option(
            names = "--explain",
            order = 2,
            description = "Show, line by line, what becomes assigned and how far each ref and span may escape.")
    boolean explain;

    @Option(
            names = "--all",
            order = 3,
            description = "With --explain, list every variable on every line, not only what changes.")
    boolean all;

    @Option(names = "--format", paramLabel = "FORMAT", order = 4, description = "text (default), json or sarif.")
    Format format = Format.TEXT;

    private final Varsharp varsharp = Varsharp.create();

    /** The values of {@code --format}. */
    enum Format {
        TEXT,
        JSON,
        SARIF
    }

    @Override
    public boolean takeFiles(List<String> files) {
        sources.setPaths(files);
        return true;
    }

    @Override
    public int execute(Terminal terminal) throws IOException {
        if (all && !explain) {
            throw CommandException.usage("--all needs --explain");
        }
        if (explain && format == Format.SARIF) {
            throw CommandException.usage("--explain needs --format text or json");
        }
        Options options = sources.options();
        List<String> names = each ? sources.fileNames() : List.of();
        List<SourceFile> program = each ? List.of() : sources.readAll(varsharp, terminal);
        Report report = switch (format) {
            case TEXT -> new TextReport(terminal, all);
            case JSON -> new JsonReport(terminal.out());
            case SARIF -> new SarifReport(terminal.out());
        };
        int status = each ? checkEach(names, options, report, terminal) : check(program, options, report);
        report.finish();
        return status;
    }

    /** A file that cannot be read decides the status, since it was not checked at all. */
    private int checkEach(List<String> names, Options options, Report report, Terminal terminal) throws IOException {
        int worst = ExitStatus.SUCCESS;
        boolean allRead = true;
        for (String name : names) {
            try {
                worst = Math.max(worst, check(List.of(sources.read(name, varsharp, terminal)), options, report));
            } catch (CommandException unreadable) {
                terminal.tell(unreadable.getMessage());
                allRead = false;
            }
        }
        return allRead ? worst : ExitStatus.USAGE;
    }

    private int check(List<SourceFile> files, Options options, Report report) throws IOException {
        Check check = explain ? varsharp.explain(files, options) : varsharp.check(files, options);
        report.add(files, check.diagnostics(), check.explanation());
        return ExitStatus.of(check);
    }
}
