package varsharp.launcher.explore;

import static varsharp.launcher.explore.TextReport.count;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import varsharp.api.Exploration;
import varsharp.api.Exploration.Access;
import varsharp.api.Exploration.Ending;
import varsharp.api.Exploration.LostUpdate;
import varsharp.api.Exploration.Race;
import varsharp.api.Exploration.Status;
import varsharp.api.Exploration.TornRead;
import varsharp.api.Exploration.Variable;
import varsharp.api.Exploration.WordRead;
import varsharp.launcher.common.Style;

/** Puts what a search found into words, for the terminal and the playground alike. */
public record Findings(Exploration report) {
    static final Style HARMLESS = Style.DIM;

    private static final int MOST_FINDINGS = 5;
    private static final int MOST_OUTCOMES = 12;
    private static final int MOST_OUTPUT_LINES = 12;

    /** With more outcomes than this, their witnesses would be more than anybody reads. */
    private static final int MOST_OUTCOME_WITNESSES = 6;

    /** The findings of one kind, of which people want to see the first {@code most}. */
    public record Group(String noun, int most, List<Finding> findings) {}

    /** Worst first. */
    public List<Group> groups() {
        List<List<Ending>> outcomes = foldedOutcomes();
        return List.of(
                group("failure", MOST_FINDINGS, Failures.distinct(report.failures()), Findings::failure),
                group("torn read", MOST_FINDINGS, report.tornReads(), Findings::tornRead),
                group("lost update", MOST_FINDINGS, report.lostUpdates(), Findings::lostUpdate),
                group("data race", MOST_FINDINGS, races(false), Findings::race),
                group("outcome", MOST_OUTCOMES, outcomes, alike -> outcome(alike, outcomes)),
                group("harmless race", MOST_FINDINGS, races(true), Findings::harmlessRace));
    }

    private static <T> Group group(String noun, int most, List<T> items, Function<T, Finding> wording) {
        return new Group(noun, most, items.stream().map(wording).toList());
    }

    private List<Race> races(boolean harmless) {
        return report.races().stream()
                .filter(race -> race.harmless() == harmless)
                .toList();
    }

    /** Outcomes that differ only in the order of their lines go together. Those that end well come first. */
    private List<List<Ending>> foldedOutcomes() {
        Map<List<Object>, List<Ending>> groups = new LinkedHashMap<>();
        for (Ending ending : report.outcomes()) {
            List<Object> key = List.of(
                    ending.status(),
                    ending.exitCode(),
                    ending.output().lines().sorted().toList());
            groups.computeIfAbsent(key, _ -> new ArrayList<>()).add(ending);
        }
        return groups.values().stream()
                .sorted(Comparator.comparing(group -> group.getFirst().status()))
                .toList();
    }

    private Finding outcome(List<Ending> alike, List<List<Ending>> all) {
        Ending ending = alike.getFirst();
        String orders =
                alike.size() == 1 ? "" : " these lines, in " + count(alike.size(), "order") + " such as this one";
        String how = switch (ending.status()) {
            case THROWS -> ", then ends in an unhandled exception";
            case DEADLOCK -> ", then never ends";
            default -> ending.exitCode() == 0 ? "" : ", then exits with status " + ending.exitCode();
        };
        String what = ending.output().isEmpty() ? "prints nothing" : "prints" + orders;
        String title = "Outcome " + (all.indexOf(alike) + 1) + ": " + what + how;
        boolean exits = ending.status() == Status.EXIT;
        boolean isWeak = exits && ending.cure() != null;
        boolean needsSteps =
                isWeak || (exits && !report.hasFaults() && all.size() > 1 && all.size() <= MOST_OUTCOME_WITNESSES);
        return new Finding(
                Style.CYAN,
                title,
                quote(ending.output()),
                null,
                ending.witness(),
                needsSteps,
                isWeak ? ending.cure() : null);
    }

    private static List<String> quote(String output) {
        List<String> lines = output.lines().toList();
        List<String> quoted = new ArrayList<>();
        lines.stream().limit(MOST_OUTPUT_LINES).forEach(line -> quoted.add("| " + line));
        if (lines.size() > MOST_OUTPUT_LINES) {
            quoted.add("... and " + count(lines.size() - MOST_OUTPUT_LINES, "more line"));
        }
        return quoted;
    }

    private static Finding failure(List<Ending> alike) {
        Ending ending = alike.getFirst();
        List<String> lines = ending.detail().lines().toList();
        List<String> rest = lines.stream().skip(1).map(String::strip).toList();
        String others = alike.size() == 1
                ? null
                : "It also comes about in " + count(alike.size() - 1, "similar way") + "; --format json lists all.";
        return new Finding(Style.RED, lines.getFirst(), rest, others, ending.witness(), true, ending.cure());
    }

    private static Finding race(Race race) {
        return new Finding(
                Style.RED,
                "Data race on " + subject(race.variable()),
                List.of(),
                disorder(race),
                race.witness(),
                true,
                race.cure());
    }

    private static Finding harmlessRace(Race race) {
        String summary = disorder(race)
                + " But a reference is read whole, and .NET publishes its object with it, so either value will do.";
        return new Finding(
                HARMLESS,
                "Harmless race on " + subject(race.variable()),
                List.of(),
                summary,
                race.witness(),
                false,
                null);
    }

    private static String disorder(Race race) {
        return "Nothing orders " + access(race.first()) + " and " + access(race.second()) + ".";
    }

    private static Finding lostUpdate(LostUpdate update) {
        String title = "Lost update of " + subject(update.variable());
        String summary = "Between its read and its write, " + update.update().threadName() + " misses "
                + access(update.lost()) + ".";
        return new Finding(Style.RED, title, List.of(), summary, update.witness(), true, update.cure());
    }

    private static Finding tornRead(TornRead read) {
        List<String> lines = new ArrayList<>();
        lines.add("At line " + read.read().line() + ", " + read.read().threadName() + " gets");
        for (WordRead word : read.words()) {
            String source = word.writer() == null ? "the earlier value" : word.written() + ", " + access(word.writer());
            lines.add("  " + word.part() + " = " + word.content() + " from " + source);
        }
        String title = "Torn read of " + subject(read.variable()) + ": " + read.value();
        return new Finding(Style.RED, title, lines, null, read.witness(), true, read.cure());
    }

    private static String subject(Variable variable) {
        return variable.insideLibrary() ? "the insides of " + variable.path() : variable.path();
    }

    private static String access(Access access) {
        return "the " + (access.writes() ? "write" : "read") + " at line " + access.line() + " by "
                + access.threadName();
    }
}
