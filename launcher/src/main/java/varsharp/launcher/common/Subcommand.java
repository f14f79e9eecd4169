package varsharp.launcher.common;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Option;

/** One of varsharp's commands. picocli fills in its options; it then runs on a thread with a large stack. */
public abstract class Subcommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = 100,
            description = "Show this help.")
    boolean help;

    @Option(names = "--debug", order = 99, description = "Print the Java stack trace of a fault in varsharp.")
    boolean debug;

    /** Does the command's work and returns the exit status, or throws a {@link CommandException}. */
    public abstract int execute(Terminal terminal) throws IOException;

    /** Takes the words after {@code --} for the program. False, if no program is run, makes them file names. */
    public boolean takeProgramArguments(List<String> arguments) {
        return false;
    }

    /** Takes a command line of nothing but file names without picocli's help. False leaves it to picocli. */
    public boolean takeFiles(List<String> files) {
        return false;
    }
}
