package varsharp.launcher.check;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import varsharp.api.Explanation;
import varsharp.api.Explanation.State;
import varsharp.api.SourceFile;
import varsharp.launcher.common.Style;
import varsharp.launcher.common.TerminalText;

/** Prints a file with, beside each line, what is known of its variables at the end of that line. */
final class ExplanationPrinter {
    private static final int MAX_SOURCE_WIDTH = 64;

    private final PrintWriter out;
    private final boolean colour;

    ExplanationPrinter(PrintWriter out, boolean colour) {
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
        StringJoiner groups = new StringJoiner("; ");
        for (State state : State.values()) {
            List<String> names = new ArrayList<>();
            collect(line.variables(), state, names);
            addGroup(groups, label(state), names);
        }
        List<String> captured = line.variables().stream()
                .filter(Explanation.Variable::captured)
                .map(Explanation.Variable::name)
                .toList();
        addGroup(groups, Style.MAGENTA.apply("captured", colour), captured);
        return groups.toString();
    }

    private static void addGroup(StringJoiner groups, String label, List<String> names) {
        if (!names.isEmpty()) {
            groups.add(label + ": " + TerminalText.escape(String.join(", ", names)));
        }
    }

    private String label(State state) {
        return switch (state) {
            case ASSIGNED -> Style.GREEN.apply("assigned", colour);
            case UNASSIGNED -> Style.RED.apply("unassigned", colour);
            case FROM_CALLER -> Style.CYAN.apply("as at the call", colour);
            case WHEN_TRUE -> Style.YELLOW.apply("only when true", colour);
            case WHEN_FALSE -> Style.YELLOW.apply("only when false", colour);
        };
    }

    /** A struct is named as a whole while all its fields agree. */
    private static void collect(List<Explanation.Variable> variables, State state, List<String> names) {
        for (Explanation.Variable variable : variables) {
            if (!isUniform(variable)) {
                collect(variable.fields(), state, names);
            } else if (variable.state() == state) {
                names.add(variable.name());
            }
        }
    }

    private static boolean isUniform(Explanation.Variable variable) {
        return variable.fields().stream().allMatch(field -> field.state() == variable.state() && isUniform(field));
    }
}
