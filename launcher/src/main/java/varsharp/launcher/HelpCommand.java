package varsharp.launcher;

import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import varsharp.launcher.common.ExitStatus;
import varsharp.launcher.common.Subcommand;
import varsharp.launcher.common.Terminal;

/** Prints the help of varsharp or of one command. */
final class HelpCommand extends Subcommand {
    private final CommandLine subject;
    private final boolean requested;

    HelpCommand(CommandLine subject) {
        this(subject, true);
    }

    private HelpCommand(CommandLine subject, boolean requested) {
        this.subject = subject;
        this.requested = requested;
    }

    /** The general help, as the answer to wrong usage. */
    static HelpCommand forMissingCommand() {
        return new HelpCommand(Commands.describeAll(), false);
    }

    @Override
    public int execute(Terminal terminal) {
        if (requested) {
            subject.usage(terminal.out(), terminal.outHasColour() ? Ansi.ON : Ansi.OFF);
            return ExitStatus.SUCCESS;
        }
        subject.usage(terminal.err(), terminal.errHasColour() ? Ansi.ON : Ansi.OFF);
        return ExitStatus.USAGE;
    }
}
