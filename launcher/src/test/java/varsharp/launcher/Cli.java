package varsharp.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import varsharp.launcher.common.Terminal;

/** Runs command lines in the test's own process. An argument is given by its {@code toString()}. */
public final class Cli {
    /** The project's root folder. Tests run in their module's folder. */
    public static final Path ROOT = Path.of("..");

    /** An exit status with standard output and standard error. */
    public record Result(int status, String out, String err) {}

    private Cli() {}

    public static Result run(Object... arguments) {
        return runWithInput("", arguments);
    }

    public static Result runWithInput(String input, Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal =
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, Terminal.Screens.NONE);
        int status = runOn(terminal, arguments);
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    public static int runOn(Terminal terminal, Object... arguments) {
        return Main.run(Arrays.stream(arguments).map(Object::toString).toList(), terminal);
    }

    /** Runs a command, given first, on C# text, which the results call {@code Program.cs}. */
    public static Result runSource(String source, Object... arguments) {
        try {
            Path folder = Files.createTempDirectory("varsharp");
            Path file = Files.writeString(folder.resolve("Program.cs"), source);
            try {
                List<Object> line = new ArrayList<>(List.of(arguments));
                line.add(1, file);
                Result result = run(line.toArray());
                String path = file.toString();
                return new Result(
                        result.status(),
                        result.out().replace(path, "Program.cs"),
                        result.err().replace(path, "Program.cs"));
            } finally {
                Files.delete(file);
                Files.delete(folder);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
