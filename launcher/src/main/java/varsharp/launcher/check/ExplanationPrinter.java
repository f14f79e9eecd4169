package varsharp.launcher.check;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import varsharp.api.Explanation;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.launcher.common.Style;
import varsharp.launcher.common.TerminalText;

/** Prints a file with, beside each line, what that line changes in the state of its variables, or the whole state. */
final class ExplanationPrinter {
    private static final int MAX_SOURCE_WIDTH = 64;

    private final PrintWriter out;
    private final boolean colour;

    private final boolean showsAll;

    /** What held on the line before, in each function. */
    private final Map<Span, Set<LineFacts.Fact>> known = new HashMap<>();

    ExplanationPrinter(PrintWriter out, boolean colour, boolean showsAll) {
        this.showsAll = showsAll;
        this.out = out;
        this.colour = colour;
    }

    void print(SourceFile file, Explanation explanation) {
        Map<Integer, Explanation.Line> states = explanation.linesOf(file);
        int count = file.lineText(file.lineCount()).isEmpty() ? file.lineCount() - 1 : file.lineCount();
        int width = 0;
        for (int number : states.keySet()) {
            width = Math.max(width, Math.min(MAX_SOURCE_WIDTH, TerminalText.width(source(file, number))));
        }
        int digits = Integer.toString(count).length();
        out.println(Style.BOLD.apply(TerminalText.escape(file.name()), colour));
        for (int number = 1; number <= count; number++) {
            String gutter = " ".repeat(digits + 2 - Integer.toString(number).length()) + number;
            String state = states.containsKey(number) ? describe(states.get(number)) : "";
            String text = source(file, number);
            out.println((Style.DIM.apply(gutter, colour) + "  "
                            + (state.isEmpty() ? text : TerminalText.pad(text, width) + "  | " + state))
                    .stripTrailing());
        }
        out.println();
    }

    private static String source(SourceFile file, int number) {
        return Excerpt.display(file.lineText(number)).stripTrailing();
    }

    private String describe(Explanation.Line line) {
        if (!line.reachable()) {
            return Style.DIM.apply("unreachable", colour);
        }
        List<LineFacts.Fact> facts = LineFacts.of(line);
        Set<LineFacts.Fact> before = known.put(line.function(), new HashSet<>(facts));
        Map<String, StringJoiner> groups = new LinkedHashMap<>();
        for (LineFacts.Fact fact : facts) {
            if (showsAll || before == null || !before.contains(fact)) {
                groups.computeIfAbsent(
                                fact.label(),
                                label -> new StringJoiner(", ", fact.style().apply(label, colour) + ": ", ""))
                        .add(TerminalText.escape(fact.name()));
            }
        }
        return String.join(
                "; ", groups.values().stream().map(StringJoiner::toString).toList());
    }
}
