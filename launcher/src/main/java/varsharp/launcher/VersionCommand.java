package varsharp.launcher;

import java.util.Objects;
import varsharp.api.Varsharp;
import varsharp.launcher.common.ExitStatus;
import varsharp.launcher.common.Subcommand;
import varsharp.launcher.common.Terminal;

/** Prints the version and names the Truffle runtime, so that a fall back to the interpreter never goes unseen. */
final class VersionCommand extends Subcommand {
    @Override
    public int execute(Terminal terminal) {
        String version = Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged");
        String runtime = Varsharp.create().runtimeName();
        String compiler = runtime.startsWith("Interpreted") ? "no JIT: interpreter only" : "Graal JIT";
        terminal.out().println("varsharp " + version);
        terminal.out().println("Truffle runtime: " + runtime + " (" + compiler + "), Java " + Runtime.version());
        return ExitStatus.SUCCESS;
    }
}
