package varsharp.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Explanation;
import varsharp.api.Explanation.State;
import varsharp.api.SourceFile;
import varsharp.api.Span;
import varsharp.bound.Body;
import varsharp.bound.Stmt;
import varsharp.flow.escape.EscapeAnalysis;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.VariableSymbol;

/** Remembers, while a graph is built, which of its nodes stands for the end of each line, and what is in scope there. */
final class Observations {
    private final Map<Place, Observation> byLine = new LinkedHashMap<>();
    private final Map<VariableSymbol, Span> confined = new HashMap<>();
    private int suspensions;
    private Scope scope;

    /** The variables in scope, innermost first. */
    record Scope(VariableSymbol variable, Scope outer) {}

    private record Place(SourceFile file, int line) {}

    /** Of those on one line the last is shown, unless an earlier one is a condition whose outcomes differ. */
    private record Observation(int offset, Scope scope, Split split, Observation earlier) {}

    Observations(boolean enabled) {
        suspensions = enabled ? 0 : 1;
    }

    Scope scope() {
        return scope;
    }

    void declare(VariableSymbol variable) {
        scope = new Scope(variable, scope);
    }

    /** Of the variables that a statement creates, those declared in one part of it are in scope only in that region. */
    void confine(List<LocalSymbol> locals, Span declaredIn, Span region) {
        for (int i = 0; suspensions == 0 && i < locals.size(); i++) {
            if (declaredIn.contains(locals.get(i).span())) {
                confined.put(locals.get(i), region);
            }
        }
    }

    void restore(Scope outer) {
        scope = outer;
    }

    /** Leaves out code that does not run where it is written, such as the iterators of a {@code for}. */
    void suspend() {
        suspensions++;
    }

    void resume() {
        suspensions--;
    }

    void entry(Body body, FlowNode node) {
        Span name = body.method().span();
        if (name != null && body.block().span().file() == name.file()) {
            observe(name, Math.max(name.end(), body.block().span().start()), new Split(node, node));
        }
    }

    void condition(Span span, Split split) {
        observe(span.last(1), span.end(), split);
    }

    /** The last line of a statement without braces around its body shows the state in that body. */
    void after(Stmt statement, FlowNode node) {
        Span span = statement.span();
        if (suspensions > 0) {
            return;
        }
        boolean endsWithBody = statement instanceof Stmt.If
                || statement instanceof Stmt.Loop
                || statement instanceof Stmt.ForEach
                || statement instanceof Stmt.Block
                || statement instanceof Stmt.Try;
        if (!endsWithBody
                || span.line() == span.endLine()
                || span.last(1).text().equals("}")) {
            observe(span.last(1), span.end(), new Split(node, node));
        }
    }

    private void observe(Span on, int offset, Split split) {
        if (suspensions == 0) {
            Place place = new Place(on.file(), on.line());
            byLine.put(place, new Observation(offset, scope, split, byLine.get(place)));
        }
    }

    /** Reads the states off the solved graph. */
    List<Explanation.Line> lines(Slots slots, VariableUsage usage, EscapeAnalysis escapes) {
        StateReader reader = new StateReader(slots, usage, escapes, confined);
        List<Explanation.Line> lines = new ArrayList<>();
        byLine.forEach((place, last) -> {
            Observation shown = mostTelling(last, reader);
            boolean reachable = isReachable(shown);
            if (reachable || !place.file().lineText(place.line()).strip().startsWith("}")) {
                lines.add(new Explanation.Line(
                        place.file(),
                        place.line(),
                        reachable,
                        reachable ? variables(shown, reader) : List.of(),
                        shown.split()
                                .whenTrue()
                                .function()
                                .nearestNamed()
                                .body()
                                .block()
                                .span()));
            }
        });
        return lines;
    }

    private static Observation mostTelling(Observation last, StateReader reader) {
        Observation shown = null;
        for (Observation each = last; each != null; each = each.earlier()) {
            boolean hasMore = shown == null || (shown.scope() == null && each.scope() != null);
            if (isReachable(each) && (hasMore || dependsOnOutcome(variables(each, reader)))) {
                shown = each;
            }
        }
        return shown == null ? last : shown;
    }

    private static boolean dependsOnOutcome(List<Explanation.Variable> variables) {
        return variables.stream()
                .anyMatch(variable -> variable.state() == State.WHEN_TRUE
                        || variable.state() == State.WHEN_FALSE
                        || dependsOnOutcome(variable.fields()));
    }

    private static boolean isReachable(Observation observation) {
        return observation.split().whenTrue().isReachable()
                || observation.split().whenFalse().isReachable();
    }

    private static List<Explanation.Variable> variables(Observation observation, StateReader reader) {
        List<VariableSymbol> innermostFirst = new ArrayList<>();
        for (Scope level = observation.scope(); level != null; level = level.outer()) {
            innermostFirst.add(level.variable());
        }
        return reader.variables(innermostFirst, observation.offset(), observation.split());
    }
}
