package varsharp.diagnostics;

import java.util.List;
import varsharp.api.Problem;
import varsharp.api.Severity;

/** Syntax that is newer than the version of C# in force. Roslyn has a code for each version that can be in force. */
public record VersionProblem(Entry entry) implements Problem {
    private static final List<String> CODES = List.of(
            "CS8022", "CS8023", "CS8024", "CS8025", "CS8026", "CS8059", "CS8107", "CS8400", "CS8773", "CS8936",
            "CS9058", "CS9202", "CS9260");

    /** The arguments are the feature and the version that brought it. */
    public static VersionProblem under(int version, Severity severity) {
        String outcome = severity == Severity.ERROR ? "" : "; the C# compiler would stop here, but varsharp goes on";
        return new VersionProblem(new Entry(
                CODES.get(version - 1),
                severity,
                "{0} came with C# {1}, but C# " + version + " is in force" + outcome));
    }
}
