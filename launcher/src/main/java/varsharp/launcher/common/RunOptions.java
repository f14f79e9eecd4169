package varsharp.launcher.common;

import picocli.CommandLine.Option;
import varsharp.api.Options;

/** The options of every command that runs a program. */
public final class RunOptions {
    @Option(
            names = "--closures",
            paramLabel = "dotnet|minimal",
            order = 60,
            description = "One closure object for each scope, as in .NET (default), or only what each delegate uses.")
    String closures = "dotnet";

    @Option(
            names = "--word-size",
            paramLabel = "32|64",
            order = 61,
            description = "The bits that are read or written at once (default: 32).")
    String wordSize = "32";

    @Option(
            names = "--memory",
            paramLabel = "sc|x64|dotnet",
            order = 61,
            description =
                    "What threads can see: one order of all steps (default), or the stale reads of x64 or of any .NET.")
    String memory = "sc";

    @Option(
            names = "--culture",
            paramLabel = "NAME",
            order = 62,
            description =
                    "How the program writes, reads and sorts text, such as en-US (default: the invariant culture).")
    String culture = "";

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            order = 70,
            description = "Stop the program after this long: seconds, or 500ms, 10s, 2m.")
    String timeout;

    @Option(
            names = "--max-steps",
            paramLabel = "N",
            order = 71,
            description = "Stop the program after this many statements.")
    String maxSteps;

    @Option(
            names = "--max-memory",
            paramLabel = "SIZE",
            order = 72,
            description = "Stop the program when it holds this much: megabytes, or 512k, 64m, 2g.")
    String maxMemory;

    public Options applyTo(Options base) {
        Options limited = Quantity.TIME.limit(base, "--timeout", timeout);
        limited = Quantity.COUNT.limit(limited, "--max-steps", maxSteps);
        limited = Quantity.SIZE.limit(limited, "--max-memory", maxMemory);
        boolean minimal = isSecond("--closures", closures, "dotnet", "minimal");
        return limited.withClosures(minimal ? Options.Closures.MINIMAL : Options.Closures.DOTNET)
                .withMemoryModel(memoryModel())
                .withCulture(culture)
                .withWordSize(isSecond("--word-size", wordSize, "32", "64") ? Long.SIZE : Integer.SIZE);
    }

    private Options.MemoryModel memoryModel() {
        return switch (memory) {
            case "sc" -> Options.MemoryModel.SC;
            case "x64" -> Options.MemoryModel.X64;
            case "dotnet" -> Options.MemoryModel.DOTNET;
            default -> throw CommandException.usage("--memory takes sc, x64 or dotnet, not '" + memory + "'");
        };
    }

    private static boolean isSecond(String option, String value, String first, String second) {
        if (!value.equals(first) && !value.equals(second)) {
            throw CommandException.usage(option + " takes " + first + " or " + second + ", not '" + value + "'");
        }
        return value.equals(second);
    }
}
