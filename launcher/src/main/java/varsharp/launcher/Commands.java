package varsharp.launcher;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import varsharp.launcher.check.CheckCommand;
import varsharp.launcher.common.Subcommand;
import varsharp.launcher.explore.ExploreCommand;
import varsharp.launcher.play.PlayCommand;
import varsharp.launcher.trace.LifetimesCommand;
import varsharp.launcher.trace.TraceCommand;
import varsharp.launcher.trace.ViewCommand;
import varsharp.launcher.trace.WhyCommand;

/** The table of commands. Only the command that is asked for is loaded, which keeps start-up short. */
final class Commands {
    static final String RUN = "run";
    static final List<String> NAMES =
            List.of(RUN, "check", "trace", "lifetimes", "why", "view", "play", "explore", "completion");

    private static final int HELP_WIDTH = 100;

    private Commands() {}

    static Subcommand create(String name) {
        return switch (name) {
            case RUN -> new RunCommand();
            case "check" -> new CheckCommand();
            case "explore" -> new ExploreCommand();
            case "trace" -> new TraceCommand();
            case "lifetimes" -> new LifetimesCommand();
            case "why" -> new WhyCommand();
            case "view" -> new ViewCommand();
            case "play" -> new PlayCommand();
            case "completion" -> new CompletionCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** The parser and help of one command. */
    static CommandLine describe(Subcommand command) {
        CommandLine line = new CommandLine(command)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(26);
        line.getCommandSpec()
                .usageMessage()
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .synopsisHeading("Usage: ")
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .footerHeading("%nExamples:%n");
        return line;
    }

    /** The help of varsharp itself, with every command under it. */
    static CommandLine describeAll() {
        CommandSpec root = CommandSpec.create()
                .name("varsharp")
                .addOption(flag("Show this help. After a command, show its options.", "-h", "--help"))
                .addOption(flag("Show the version and the runtime.", "-V", "--version"));
        root.usageMessage()
                .width(HELP_WIDTH)
                .customSynopsis("varsharp COMMAND [OPTIONS] FILE... [-- ARG...]", "       varsharp FILE...")
                .description("%nRuns C# and shows what its variables do.%n")
                .commandListHeading("%nCommands:%n")
                .footerHeading("%nExamples:%n")
                .footer(
                        "  varsharp Program.cs                               run a program",
                        "  varsharp play                                     edit in a browser, and see the memory change",
                        "  varsharp lifetimes samples/captured-counter.cs    see a local outlive its method",
                        "  varsharp why samples/leaks/static-event.cs        see what keeps an object alive",
                        "  varsharp trace --help                             list a command's options");
        CommandLine line = new CommandLine(root);
        for (String name : NAMES) {
            line.addSubcommand(describe(create(name)));
        }
        return line;
    }

    private static OptionSpec flag(String description, String... names) {
        return OptionSpec.builder(names).description(description).build();
    }
}
