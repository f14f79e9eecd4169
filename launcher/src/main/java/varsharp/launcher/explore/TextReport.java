package varsharp.launcher.explore;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

/** Prints a report for people: the outcomes, each fault with its witness, and a verdict. */
final class TextReport {
    private static final String INDENT = "    ";
    private static final int MOST_LISTED = 20;
    private static final int MOST_OUTPUT_LINES = 12;

    /** With more outcomes than this, their witnesses would bury the faults. */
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
        list(report.outcomes(), "outcome", this::outcome);
        list(report.races(), "data race", this::race);
        list(report.lostUpdates(), "lost update", this::lostUpdate);
        list(report.tornReads(), "torn read", this::tornRead);
        list(report.failures(), "failure", this::failure);
        verdict();
    }

    private <T> void list(List<T> items, String noun, Consumer<T> printer) {
        for (T item : items.subList(0, Math.min(items.size(), MOST_LISTED))) {
            printer.accept(item);
            out.println();
        }
        if (items.size() > MOST_LISTED) {
            out.println("... and " + count(items.size() - MOST_LISTED, "more " + noun) + "; --format json lists all.");
            out.println();
        }
    }

    private void outcome(Ending ending) {
        String how = switch (ending.status()) {
            case EXIT -> ending.exitCode() == 0 ? "" : ", then exits with status " + ending.exitCode();
            case THROWS -> ", then ends in an unhandled exception";
            case DEADLOCK -> ", then deadlocks";
        };
        String number = "Outcome " + (report.outcomes().indexOf(ending) + 1) + ": ";
        heading(Style.CYAN, number + (ending.output().isEmpty() ? "prints nothing" : "prints") + how);
        output(ending.output());
        boolean explains = report.outcomes().size() > 1 && report.outcomes().size() <= MOST_OUTCOME_WITNESSES;
        if (explains && ending.status() == Status.EXIT) {
            witness(ending.witness());
        } else {
            replayLine(ending.witness());
        }
    }

    private void output(String text) {
        List<String> lines = text.lines().toList();
        for (String line : lines.subList(0, Math.min(lines.size(), MOST_OUTPUT_LINES))) {
            detail("| " + line);
        }
        if (lines.size() > MOST_OUTPUT_LINES) {
            detail("... and " + count(lines.size() - MOST_OUTPUT_LINES, "more line"));
        }
    }

    private void race(Race race) {
        heading(Style.RED, "Data race on " + subject(race.variable()));
        detail("Nothing orders " + access(race.first()) + " and " + access(race.second()) + ".");
        witness(race.witness());
    }

    private void lostUpdate(LostUpdate update) {
        heading(Style.RED, "Lost update of " + subject(update.variable()));
        detail("Between its read and its write, " + update.update().threadName() + " misses " + access(update.lost())
                + ".");
        witness(update.witness());
    }

    private void tornRead(TornRead read) {
        heading(Style.RED, "Torn read of " + subject(read.variable()) + ": " + read.value());
        detail("At line " + read.read().line() + ", " + read.read().threadName() + " gets");
        for (WordRead word : read.words()) {
            String source = word.writer() == null ? "the earlier value" : word.written() + ", " + access(word.writer());
            detail("  " + word.part() + " = " + word.content() + " from " + source);
        }
        witness(read.witness());
    }

    private void failure(Ending ending) {
        List<String> lines = ending.detail().lines().toList();
        heading(Style.RED, lines.getFirst());
        lines.subList(1, lines.size()).forEach(line -> detail(line.strip()));
        witness(ending.witness());
    }

    private static String subject(Variable variable) {
        return variable.insideLibrary() ? "the insides of " + variable.path() : variable.path();
    }

    private static String access(Access access) {
        return "the " + (access.writes() ? "write" : "read") + " at line " + access.line() + " by "
                + access.threadName();
    }

    private void witness(Witness witness) {
        if (!witness.rows().isEmpty()) {
            out.println();
            new WitnessTable(witness.rows(), colour).lines().forEach(line -> out.println(INDENT + line));
            out.println();
        }
        replayLine(witness);
    }

    private void replayLine(Witness witness) {
        out.println(INDENT + Style.DIM.apply(TerminalText.escape(replay.with(witness.schedule())), colour));
    }

    private void verdict() {
        String work = count(report.executions(), "execution") + ", "
                + count(report.outcomes().size(), "outcome") + ".";
        if (report.isComplete()) {
            heading(Style.BOLD, "Explored every distinct interleaving: " + work);
        } else {
            heading(Style.YELLOW, "INCOMPLETE: " + report.whyIncomplete() + ".");
            out.println("Explored only some interleavings: " + work);
        }
        if (report.hasFaults()) {
            heading(Style.RED, "Found " + String.join(", ", faultCounts()) + ".");
        } else if (!report.lostUpdates().isEmpty()) {
            heading(Style.YELLOW, "Found no data race, but " + String.join(", ", faultCounts()) + ".");
        } else if (report.isComplete()) {
            heading(Style.GREEN, "No data race, torn read, deadlock or unhandled exception.");
        } else {
            out.println("No fault was found in those, but others may have one.");
        }
    }

    private List<String> faultCounts() {
        long deadlocks = report.failures().stream()
                .filter(failure -> failure.status() == Status.DEADLOCK)
                .count();
        List<String> counts = new ArrayList<>(List.of(
                count(report.races().size(), "data race"),
                count(report.lostUpdates().size(), "lost update"),
                count(report.tornReads().size(), "torn read"),
                count(deadlocks, "deadlock"),
                count(report.failures().size() - deadlocks, "unhandled exception")));
        counts.removeIf(text -> text.startsWith("0"));
        return counts;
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
}
