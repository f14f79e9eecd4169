package varsharp.launcher.common;

import java.util.List;
import varsharp.api.Options;
import varsharp.api.Outcome;
import varsharp.api.SourceFile;
import varsharp.api.Streams;
import varsharp.api.Varsharp;

/** What a command hands to the API: the program, the user's options and the command's own streams. */
public record Launch(Varsharp varsharp, List<SourceFile> sources, Options options, Streams streams, Terminal terminal) {
    /** Prints an outcome's report after all output so far, and returns the exit status. */
    public int finish(Outcome outcome) {
        terminal.flush();
        outcome.report().lines().map(TerminalText::escape).forEach(terminal.err()::println);
        return outcome.exitCode();
    }
}
