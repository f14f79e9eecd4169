package varsharp.launcher;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import varsharp.launcher.common.ExitStatus;
import varsharp.launcher.common.Subcommand;
import varsharp.launcher.common.Terminal;

/** Prints the shell completion script. */
@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = "  source <(varsharp completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public int execute(Terminal terminal) {
        terminal.out().print(AutoComplete.bash("varsharp", Commands.describeAll()));
        return ExitStatus.SUCCESS;
    }
}
