package varsharp.launcher.packaging;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import varsharp.launcher.Main;
import varsharp.launcher.common.Terminal;

/** Uses each command once, so that the JVM's start-up cache holds the classes that they and the JIT need. */
public final class Training {
    private Training() {}

    /** Takes the folder of training programs. */
    public static void main(String[] arguments) {
        // Waiting for the JIT brings its classes in however busy the machine is.
        System.setProperty("polyglot.engine.BackgroundCompilation", "false");
        String everyday = Path.of(arguments[0], "everyday.cs").toString();
        String hot = Path.of(arguments[0], "hot.cs").toString();
        String threads = Path.of(arguments[0], "threads.cs").toString();
        String rejected = Path.of(arguments[0], "rejected.cs").toString();
        List<List<String>> commandLines = List.of(
                List.of("run", everyday),
                List.of("run", "--timeout", "60", everyday),
                List.of("run", hot),
                List.of("run", threads),
                List.of("check", rejected),
                List.of("check", "--explain", "--format", "json", rejected),
                List.of("trace", everyday),
                List.of("trace", "--format", "jsonl", threads),
                List.of("lifetimes", everyday),
                List.of("why", everyday),
                List.of("explore", threads),
                List.of("--help"),
                List.of("--version"));
        for (List<String> commandLine : commandLines) {
            Terminal terminal = new Terminal(
                    InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, Terminal.Screens.NONE);
            Main.run(commandLine, terminal);
        }
        System.exit(0);
    }
}
