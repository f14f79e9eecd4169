package varsharp.launcher.explore;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import varsharp.api.Exploration;
import varsharp.launcher.common.Style;
import varsharp.launcher.common.TerminalText;

/** Prints a report for people: the verdict, each finding with its witness and cure, worst first, and then the outcomes. */
final class TextReport {
    private static final String INDENT = "    ";
    private static final int WIDTH = 100;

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
        new Findings(report).groups().forEach(this::list);
    }

    private void list(Findings.Group group) {
        List<Finding> findings = group.findings();
        findings.stream().limit(group.most()).forEach(this::finding);
        if (findings.size() > group.most()) {
            out.println();
            out.println("... and " + count(findings.size() - group.most(), "more " + group.noun())
                    + "; --format json lists all.");
        }
    }

    private void finding(Finding finding) {
        out.println();
        heading(finding.style(), finding.title());
        finding.lines().forEach(this::detail);
        if (finding.summary() != null) {
            paragraph(INDENT, finding.summary());
        }
        if (finding.style() == Findings.HARMLESS) {
            return;
        }
        if (finding.needsSteps() && !finding.witness().rows().isEmpty()) {
            out.println();
            new WitnessTable(finding.witness().rows(), colour).lines().forEach(line -> out.println(INDENT + line));
            out.println();
        }
        finding.condition().ifPresent(condition -> paragraph(INDENT, condition));
        out.println(INDENT
                + Style.DIM.apply(
                        TerminalText.escape(replay.with(finding.witness().schedule())), colour));
        if (finding.cure() != null) {
            paragraph(INDENT, "Cure: " + finding.cure());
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
