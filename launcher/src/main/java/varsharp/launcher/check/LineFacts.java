package varsharp.launcher.check;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Explanation;
import varsharp.api.Explanation.State;
import varsharp.launcher.common.Style;

/** What {@code --explain} says beside one line, as labelled names in the order in which they are shown. */
final class LineFacts {
    record Fact(String label, Style style, String name) {}

    private LineFacts() {}

    static List<Fact> of(Explanation.Line line) {
        List<Fact> facts = new ArrayList<>();
        for (State state : State.values()) {
            addStates(line.variables(), state, facts);
        }
        for (Explanation.Variable variable : line.variables()) {
            if (variable.captured()) {
                facts.add(new Fact("captured", Style.MAGENTA, variable.name()));
            }
        }
        for (Explanation.Variable variable : line.variables()) {
            addEscape(variable.refEscape(), "ref " + variable.name(), facts);
            addEscape(variable.valueEscape(), variable.name(), facts);
        }
        return facts;
    }

    /** A struct is named as a whole while all its fields agree. */
    private static void addStates(List<Explanation.Variable> variables, State state, List<Fact> facts) {
        for (Explanation.Variable variable : variables) {
            if (!isUniform(variable)) {
                addStates(variable.fields(), state, facts);
            } else if (variable.state() == state) {
                facts.add(fact(state, variable.name()));
            }
        }
    }

    private static boolean isUniform(Explanation.Variable variable) {
        return variable.fields().stream().allMatch(field -> field.state() == variable.state() && isUniform(field));
    }

    private static Fact fact(State state, String name) {
        return switch (state) {
            case ASSIGNED -> new Fact("assigned", Style.GREEN, name);
            case UNASSIGNED -> new Fact("unassigned", Style.RED, name);
            case FROM_CALLER -> new Fact("as at the call", Style.CYAN, name);
            case WHEN_TRUE -> new Fact("only when true", Style.YELLOW, name);
            case WHEN_FALSE -> new Fact("only when false", Style.YELLOW, name);
        };
    }

    private static void addEscape(Explanation.Escape escape, String name, List<Fact> facts) {
        if (escape != null) {
            String label = switch (escape.limit()) {
                case CALLER -> "may leave the call";
                case RETURN_ONLY -> "may only be returned";
                case FUNCTION -> "must stay in the call";
                case BLOCK -> "must stay in lines " + escape.firstLine() + "-" + escape.lastLine();
            };
            facts.add(new Fact(label, Style.CYAN, name));
        }
    }
}
