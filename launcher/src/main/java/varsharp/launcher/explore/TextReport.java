package varsharp.launcher.explore;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import varsharp.api.Exploration;
import varsharp.api.Exploration.Access;
import varsharp.api.Exploration.Ending;
import varsharp.api.Exploration.LostUpdate;
import varsharp.api.Exploration.Race;
import varsharp.api.Exploration.Status;
import varsharp.api.Exploration.TornRead;
import varsharp.api.Exploration.Variable;
import varsharp.api.Exploration.Witness;
import varsharp.api.Exploration.WordRead;
import varsharp.launcher.common.Style;
import varsharp.launcher.common.TerminalText;

/** Prints a report for people: the verdict, each finding with its witness and cure, worst first, and then the outcomes. */
final class TextReport {
    private static final String INDENT = "    ";
    private static final int WIDTH = 100;
    private static final int MOST_FINDINGS = 5;
    private static final int MOST_OUTCOMES = 12;
    private static final int MOST_OUTPUT_LINES = 12;

    /** With more outcomes than this, their witnesses would be more than anybody reads. */
    private static final int MOST_OUTCOME_WITNESSES = 6;

    private final Exploration report;
    private final ReplayCommand replay;
    private final PrintWriter out;
    private final boolean colour;

    TextReport(Exploration report, ReplayCommand replay, PrintWriter out, boolean colour) {
        this.report = report;
        this.replay = replay;
        this.out = out;
        this.colour = colour;
    }

    void print() {
        Verdict verdict = new Verdict(report);
        heading(verdict.style(), verdict.headline());
        verdict.details().forEach(line -> paragraph("", line));
        list(Failures.distinct(report.failures()), MOST_FINDINGS, "failure", this::failure);
        list(report.tornReads(), MOST_FINDINGS, "torn read", this::tornRead);
        list(report.lostUpdates(), MOST_FINDINGS, "lost update", this::lostUpdate);
        list(report.races().stream().filter(race -> !race.harmless()).toList(), MOST_FINDINGS, "data race", this::race);
        List<List<Ending>> outcomes = foldedOutcomes();
        list(outcomes, MOST_OUTCOMES, "outcome", group -> outcome(group, outcomes));
        list(
                report.races().stream().filter(Race::harmless).toList(),
                MOST_FINDINGS,
                "harmless race",
                this::harmlessRace);
    }

    private <T> void list(List<T> items, int most, String noun, Consumer<T> printer) {
        for (T item : items.subList(0, Math.min(items.size(), most))) {
            out.println();
            printer.accept(item);
        }
        if (items.size() > most) {
            out.println();
            out.println("... and " + count(items.size() - most, "more " + noun) + "; --format json lists all.");
        }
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

    private void outcome(List<Ending> group, List<List<Ending>> all) {
        Ending ending = group.getFirst();
        String orders =
                group.size() == 1 ? "" : " these lines, in " + count(group.size(), "order") + " such as this one";
        String how = switch (ending.status()) {
            case THROWS -> ", then ends in an unhandled exception";
            case DEADLOCK -> ", then never ends";
            default -> ending.exitCode() == 0 ? "" : ", then exits with status " + ending.exitCode();
        };
        String what = ending.output().isEmpty() ? "prints nothing" : "prints" + orders;
        heading(Style.CYAN, "Outcome " + (all.indexOf(group) + 1) + ": " + what + how);
        List<String> lines = ending.output().lines().toList();
        lines.stream().limit(MOST_OUTPUT_LINES).forEach(line -> detail("| " + line));
        if (lines.size() > MOST_OUTPUT_LINES) {
            detail("... and " + count(lines.size() - MOST_OUTPUT_LINES, "more line"));
        }
        boolean exits = ending.status() == Status.EXIT;
        boolean isWeak = exits && ending.cure() != null;
        if (isWeak || (exits && !report.hasFaults() && all.size() > 1 && all.size() <= MOST_OUTCOME_WITNESSES)) {
            table(ending.witness());
        }
        conclude(ending.witness(), isWeak ? ending.cure() : null);
    }

    private void failure(List<Ending> group) {
        Ending ending = group.getFirst();
        List<String> lines = ending.detail().lines().toList();
        heading(Style.RED, lines.getFirst());
        lines.subList(1, lines.size()).forEach(line -> detail(line.strip()));
        if (group.size() > 1) {
            detail("It also comes about in " + count(group.size() - 1, "similar way") + "; --format json lists all.");
        }
        table(ending.witness());
        conclude(ending.witness(), ending.cure());
    }

    private void race(Race race) {
        heading(Style.RED, "Data race on " + subject(race.variable()));
        paragraph(INDENT, "Nothing orders " + access(race.first()) + " and " + access(race.second()) + ".");
        table(race.witness());
        conclude(race.witness(), race.cure());
    }

    private void harmlessRace(Race race) {
        heading(Style.DIM, "Harmless race on " + subject(race.variable()));
        paragraph(
                INDENT,
                "Nothing orders " + access(race.first()) + " and " + access(race.second())
                        + ". But a reference is read whole, and .NET publishes its object with it, so either value will do.");
    }

    private void lostUpdate(LostUpdate update) {
        heading(Style.RED, "Lost update of " + subject(update.variable()));
        paragraph(
                INDENT,
                "Between its read and its write, " + update.update().threadName() + " misses " + access(update.lost())
                        + ".");
        table(update.witness());
        conclude(update.witness(), update.cure());
    }

    private void tornRead(TornRead read) {
        heading(Style.RED, "Torn read of " + subject(read.variable()) + ": " + read.value());
        detail("At line " + read.read().line() + ", " + read.read().threadName() + " gets");
        for (WordRead word : read.words()) {
            String source = word.writer() == null ? "the earlier value" : word.written() + ", " + access(word.writer());
            detail("  " + word.part() + " = " + word.content() + " from " + source);
        }
        table(read.witness());
        conclude(read.witness(), read.cure());
    }

    private static String subject(Variable variable) {
        return variable.insideLibrary() ? "the insides of " + variable.path() : variable.path();
    }

    private static String access(Access access) {
        return "the " + (access.writes() ? "write" : "read") + " at line " + access.line() + " by "
                + access.threadName();
    }

    private void table(Witness witness) {
        if (!witness.rows().isEmpty()) {
            out.println();
            new WitnessTable(witness.rows(), colour).lines().forEach(line -> out.println(INDENT + line));
            out.println();
        }
    }

    private void conclude(Witness witness, String cure) {
        Exploration.Expiry expiry = witness.expiry();
        if (expiry != null) {
            paragraph(
                    INDENT,
                    String.format(
                            Locale.ROOT,
                            "Needs a long timeout: the %,d ms wait at line %d runs out while another thread is held up.",
                            expiry.milliseconds(),
                            expiry.line()));
        }
        out.println(INDENT + Style.DIM.apply(TerminalText.escape(replay.with(witness.schedule())), colour));
        if (cure != null) {
            paragraph(INDENT, "Cure: " + cure);
        }
    }

    static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    private void heading(Style style, String text) {
        out.println(style.apply(TerminalText.escape(text), colour));
    }

    private void detail(String text) {
        out.println(INDENT + TerminalText.escape(text));
    }

    /** Breaks the text into lines at its spaces. */
    private void paragraph(String indent, String text) {
        String rest = TerminalText.escape(text);
        int room = WIDTH - indent.length();
        while (rest.length() > room && rest.lastIndexOf(' ', room) > 0) {
            int end = rest.lastIndexOf(' ', room);
            out.println(indent + rest.substring(0, end));
            rest = rest.substring(end + 1);
        }
        out.println(indent + rest);
    }
}
