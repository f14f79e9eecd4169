package varsharp.launcher;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import varsharp.launcher.common.CommandException;
import varsharp.launcher.common.Subcommand;

/** Turns a command line into a command that is ready to execute. */
final class Arguments {
    private static final String DEBUG = "--debug";

    private final List<String> own;
    private final List<String> afterDashes;

    Arguments(List<String> all) {
        int dashes = all.indexOf("--");
        own = new ArrayList<>(dashes < 0 ? all : all.subList(0, dashes));
        afterDashes = dashes < 0 ? List.of() : all.subList(dashes + 1, all.size());
        if (own.size() > 1 && own.getFirst().equals(DEBUG)) {
            own.add(own.removeFirst());
        }
    }

    boolean asksForDebugging() {
        return own.contains(DEBUG);
    }

    Subcommand toCommand() {
        if (own.isEmpty()) {
            return HelpCommand.forMissingCommand();
        }
        String first = own.getFirst();
        List<String> rest = own.subList(1, own.size());
        if (Commands.NAMES.contains(first)) {
            return parse(first, rest);
        }
        return switch (first) {
            case "help", "--help", "-h" -> help(rest);
            case "--version", "-V" -> new VersionCommand();
            default -> {
                requireFileOrOption(first);
                yield parse(Commands.RUN, own);
            }
        };
    }

    private Subcommand help(List<String> topics) {
        if (topics.isEmpty() || !Commands.NAMES.contains(topics.getFirst())) {
            return new HelpCommand(Commands.describeAll());
        }
        return parse(topics.getFirst(), List.of("--help"));
    }

    private static void requireFileOrOption(String word) {
        if (!word.startsWith("-") && !word.contains(".") && !word.contains("/") && !new File(word).exists()) {
            throw CommandException.usage("'" + word + "' is neither a file nor a command; the commands are "
                    + String.join(", ", Commands.NAMES));
        }
    }

    private Subcommand parse(String name, List<String> words) {
        Subcommand command = Commands.create(name);
        List<String> options = new ArrayList<>(words);
        if (!afterDashes.isEmpty() && !command.takeProgramArguments(afterDashes)) {
            options.add("--");
            options.addAll(afterDashes);
        }
        if (areFileNames(options) && command.takeFiles(options)) {
            return command;
        }
        return Picocli.parse(name, command, options);
    }

    private static boolean areFileNames(List<String> words) {
        for (String word : words) {
            if (word.startsWith("-") && word.length() > 1) {
                return false;
            }
        }
        return !words.isEmpty();
    }

    /** A class of its own, so that a command line without options never loads picocli, which is slow to start. */
    private static final class Picocli {
        static Subcommand parse(String name, Subcommand command, List<String> words) {
            CommandLine line = Commands.describe(command).setCommandName("varsharp " + name);
            try {
                return line.parseArgs(words.toArray(String[]::new)).isUsageHelpRequested()
                        ? new HelpCommand(line)
                        : command;
            } catch (ParameterException wrong) {
                throw CommandException.usage(explain(wrong) + " (see 'varsharp " + name + " --help')");
            }
        }

        private static String explain(ParameterException wrong) {
            String message = wrong.getMessage().lines().findFirst().orElse("wrong usage");
            if (wrong instanceof UnmatchedArgumentException unmatched
                    && !unmatched.getSuggestions().isEmpty()) {
                message += "; did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?";
            }
            return Character.toLowerCase(message.charAt(0)) + message.substring(1);
        }
    }
}
