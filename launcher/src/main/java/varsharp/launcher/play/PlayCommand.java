package varsharp.launcher.play;

import java.io.IOException;
import java.net.BindException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Option;
import varsharp.api.Options;
import varsharp.api.Varsharp;
import varsharp.launcher.common.CommandException;
import varsharp.launcher.common.Desktop;
import varsharp.launcher.common.ExitStatus;
import varsharp.launcher.common.RunOptions;
import varsharp.launcher.common.SourceOptions;
import varsharp.launcher.common.Subcommand;
import varsharp.launcher.common.Terminal;

/** {@code varsharp play}. */
@Command(
        name = "play",
        description = "Edit a program in a browser, and see its memory change.",
        customSynopsis = "varsharp play [OPTIONS] [FILE...] [-- ARG...]",
        modelTransformer = PlayCommand.OptionalFiles.class,
        footer = {"  varsharp play", "  varsharp play Program.cs", "  varsharp play --no-open --port 8080 MyProject"})
public final class PlayCommand extends Subcommand {
    /** A browser keeps what a page stores by its port, so the same one is used whenever it is free. */
    private static final int USUAL_PORT = 5334;

    private static final int HIGHEST_PORT = 65_535;

    @Mixin
    SourceOptions sources = new SourceOptions();

    @Mixin
    RunOptions options = new RunOptions();

    @Option(
            names = "--port",
            paramLabel = "N",
            order = 1,
            description =
                    "Listen on this port, or with 0 on any (default: " + USUAL_PORT + ", or any if that is taken).")
    Integer port;

    @Option(names = "--no-open", order = 2, description = "Only print the address.")
    boolean noOpen;

    private List<String> programArguments = List.of();

    /** Unlike the other commands, this one needs no file. */
    static final class OptionalFiles implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            PositionalParamSpec files = command.positionalParameters().getFirst();
            return command.remove(files)
                    .addPositional(files.toBuilder()
                            .arity("0..*")
                            .required(false)
                            .description(
                                    "C# files or folders, which make one program. Without any, it opens on a sample.")
                            .build());
        }
    }

    @Override
    public boolean takeProgramArguments(List<String> arguments) {
        programArguments = arguments;
        return true;
    }

    @Override
    public int execute(Terminal terminal) throws IOException {
        if (port != null && (port < 0 || port > HIGHEST_PORT)) {
            throw CommandException.usage("--port takes a number from 0 to " + HIGHEST_PORT + ", not " + port);
        }
        Varsharp varsharp = Varsharp.create();
        Options chosen = options.applyTo(sources.options()).withArguments(programArguments);
        List<GivenFile> files = sources.fileNames().stream()
                .map(name -> GivenFile.open(name, sources.charset(), varsharp))
                .toList();
        Workspace workspace = new Workspace(files, new Drafts(Drafts.usualFolder()), chosen);
        try (PlayServer server = listen(new Routes(workspace, new Runner(varsharp, chosen)))) {
            terminal.out().println(server.address());
            terminal.flush();
            terminal.tell("the playground is at that address until you press Ctrl+C");
            if (!noOpen) {
                Desktop.open(server.address().toString(), terminal);
            }
            new CountDownLatch(1).await();
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
        return ExitStatus.SUCCESS;
    }

    private PlayServer listen(Routes routes) throws IOException {
        try {
            return new PlayServer(port == null ? USUAL_PORT : port, routes);
        } catch (BindException taken) {
            if (port == null) {
                return new PlayServer(0, routes);
            }
            throw CommandException.cannot("listen on port", port, taken);
        }
    }
}
