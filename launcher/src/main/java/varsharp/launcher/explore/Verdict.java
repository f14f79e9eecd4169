package varsharp.launcher.explore;

import static varsharp.launcher.explore.TextReport.count;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Exploration;
import varsharp.api.Exploration.Coverage;
import varsharp.api.Exploration.Race;
import varsharp.api.Exploration.Status;
import varsharp.launcher.common.Style;

/** The first lines of a report: what was found, how much was searched, and what an all-clear rests on. */
public record Verdict(Exploration report) {
    public Style style() {
        return report.hasFaults()
                ? Style.RED
                : report.isComplete() && report.lostUpdates().isEmpty() ? Style.GREEN : Style.YELLOW;
    }

    public String headline() {
        if (report.hasFaults()) {
            return "Found " + findings() + ".";
        }
        if (!report.isComplete()) {
            return "INCOMPLETE: no fault was found, but the interleavings that were not tried may have one.";
        }
        return report.lostUpdates().isEmpty()
                ? "Safe: no harmful race, torn read, deadlock, failed assertion or uncaught exception."
                : "Found no data race, but " + findings() + ".";
    }

    private String findings() {
        List<String> counts = new ArrayList<>(List.of(
                failures(Status.THROWS, "unhandled exception"),
                failures(Status.DEADLOCK, "deadlock"),
                failures(Status.ASSERTION, "failed assertion"),
                failures(Status.UNOBSERVED, "unobserved task exception"),
                count(report.tornReads().size(), "torn read"),
                count(report.lostUpdates().size(), "lost update"),
                count(
                        report.races().size()
                                - report.races().stream().filter(Race::harmless).count(),
                        "data race")));
        counts.removeIf(text -> text.startsWith("0"));
        return list(counts);
    }

    private String failures(Status status, String noun) {
        return count(
                Failures.distinct(report.failures()).stream()
                        .filter(group -> group.getFirst().status() == status)
                        .count(),
                noun);
    }

    private static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    public List<String> details() {
        List<String> lines = new ArrayList<>();
        Coverage coverage = report.coverage();
        String work = count(report.executions(), "execution") + ", "
                + count(report.outcomes().size(), "outcome") + ".";
        if (!report.isComplete()) {
            lines.add("Explored only some interleavings (" + report.whyIncomplete() + "): " + work);
            lines.addAll(covered(coverage));
        } else if (coverage.states() > 0) {
            lines.add(
                    "Explored every interleaving, through " + count(coverage.states(), "distinct state") + ": " + work);
        } else {
            lines.add("Explored every distinct interleaving: " + work);
        }
        if (report.isComplete() && coverage.outputs() != Exploration.Outputs.ALL) {
            lines.add(
                    coverage.outputs() == Exploration.Outputs.SOME
                            ? "What it prints depends on timing, in more ways than are listed."
                            : "It can print the same things in more orders than are listed.");
        }
        if (report.isComplete() && report.outcomes().isEmpty()) {
            lines.add("The program never ends.");
        }
        if (!report.hasFaults() && coverage.restsOnVolatile()) {
            lines.add(
                    "This rests on volatile accesses alone, and a real processor lets a volatile read pass an earlier write."
                            + " Check it with --memory x64, or --memory dotnet for any processor.");
        }
        return lines;
    }

    private List<String> covered(Coverage coverage) {
        List<String> parts = new ArrayList<>(List.of("the orders with the fewest preemptions"));
        if (coverage.states() > 0) {
            parts.add(count(coverage.states(), "distinct state"));
        }
        if (coverage.randomExecutions() > 0) {
            parts.add(count(coverage.randomExecutions(), "schedule") + " with random priorities and preemptions");
        }
        List<String> lines = new ArrayList<>();
        lines.add("It tried " + list(parts) + ".");
        if (coverage.unfinished() > 0) {
            lines.add("It cut off " + count(coverage.unfinished(), "execution") + " that went on for too long.");
        }
        if (!report.hasFaults()) {
            lines.add("Fewer threads or iterations may let it finish; --max-executions makes it search for longer.");
        }
        return lines;
    }
}
