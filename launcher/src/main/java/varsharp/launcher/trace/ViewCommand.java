package varsharp.launcher.trace;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import varsharp.api.Check;
import varsharp.api.Outcome;
import varsharp.api.RejectedException;
import varsharp.launcher.common.CommandException;
import varsharp.launcher.common.Desktop;
import varsharp.launcher.common.ExitStatus;
import varsharp.launcher.common.Launch;
import varsharp.launcher.common.OutputFile;
import varsharp.launcher.common.Terminal;

/** {@code varsharp view}. */
@Command(
        name = "view",
        description = "Run a program and write one HTML page that steps through it.",
        footer = {"  varsharp view samples/captured-counter.cs", "  varsharp view Program.cs -o lesson.html"})
public final class ViewCommand extends TracingCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "PAGE",
            order = 10,
            description = "Write the page here. Otherwise it goes to a temporary file, which is opened.")
    Path output;

    private Path path;

    @Override
    protected int run(Launch launch) throws IOException, RejectedException {
        Terminal terminal = launch.terminal();
        Page page = new Page();
        RunData data = new RunData(page.data(), launch.sources());
        Outcome outcome;
        try (OutputFile file = OutputFile.create(path())) {
            // A person at a terminal needs the program's prompts; standard output is for the page's path alone.
            Writer printed = terminal.errIsScreen() ? terminal.err() : Writer.nullWriter();
            outcome = launch.varsharp()
                    .trace(
                            launch.sources(),
                            launch.options(),
                            launch.streams().withOut(printed),
                            RunData.kinds(),
                            data);
            data.finish(outcome);
            page.writeTo(file);
            file.commit();
        }
        show(path(), terminal);
        if (data.isFull()) {
            terminal.tell(data.cutNotice());
            return ExitStatus.LIMIT;
        }
        return launch.finish(outcome);
    }

    @Override
    protected int reject(Check check, Terminal terminal) throws IOException {
        int status = super.reject(check, terminal);
        Page page = new Page();
        RunData.writeRejected(page.data(), check);
        try (OutputFile file = OutputFile.create(path())) {
            page.writeTo(file);
            file.commit();
        }
        show(path(), terminal);
        return status;
    }

    private Path path() {
        try {
            if (path == null) {
                path = output != null ? output : Files.createTempFile("varsharp-", ".html");
            }
            return path;
        } catch (IOException cause) {
            throw CommandException.cannot("write", System.getProperty("java.io.tmpdir"), cause);
        }
    }

    private void show(Path page, Terminal terminal) {
        if (output == null) {
            terminal.out().println(page);
            Desktop.open(page.toAbsolutePath().toString(), terminal);
        }
    }
}
