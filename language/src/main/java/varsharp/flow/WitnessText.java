package varsharp.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.api.Diagnostic;
import varsharp.api.Diagnostic.Note;
import varsharp.api.Span;
import varsharp.diagnostics.FlowProblem;
import varsharp.diagnostics.Quote;
import varsharp.flow.FlowStep.Way;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;

/** Tells a witness in the program's own lines, followed by the rule, what is not tracked, and the usual fix. */
final class WitnessText {

    private final Witness witness;
    private final AssignmentError error;
    private final Map<FlowNode, Span> skipped;
    private final BlindSpots blindSpots;
    private final String name;
    private final List<Note> notes = new ArrayList<>();

    private WitnessText(Witness witness) {
        this.witness = witness;
        this.error = witness.error();
        this.skipped = witness.skippedAssignments();
        this.blindSpots = new BlindSpots(witness, skipped);
        this.name = "`" + witness.leaf().name() + "`";
    }

    static Diagnostic describe(Witness witness) {
        WitnessText text = new WitnessText(witness);
        text.declaration();
        text.turns();
        text.arrival();
        text.remark("rule: " + text.rule());
        for (String blindSpot : text.blindSpots.sentences()) {
            text.remark("not tracked: " + blindSpot);
        }
        text.remark("fix: " + text.fix());
        AssignmentError error = witness.error();
        FlowFunction function = error.node().function();
        String message = error.problem()
                .format(
                        error.slot().name(),
                        function.isLambda() ? "the lambda" : function.method().name());
        return new Diagnostic(error.problem(), error.span(), message, List.copyOf(text.notes));
    }

    private void step(Span span, String message) {
        notes.add(new Note(span, message));
    }

    private void remark(String message) {
        notes.add(new Note(null, message));
    }

    private boolean inConstructor() {
        return error.slot().variable() instanceof ParameterSymbol parameter && parameter.isThis();
    }

    private void declaration() {
        VariableSymbol variable = error.slot().variable();
        if (inConstructor()) {
            step(variable.span(), "the constructor starts with " + name + " unassigned");
        } else if (variable instanceof ParameterSymbol) {
            step(variable.span(), "`" + variable + "` is an out parameter, so it starts unassigned");
        } else {
            step(variable.span(), "`" + variable + "` is declared, and starts unassigned");
        }
    }

    /** Tells the turns that matter: those that skip an assignment, jump, or lead into the statement of the error. */
    private void turns() {
        Span statement = null;
        Set<FlowNode> passedFinally = new HashSet<>();
        for (FlowNode node : witness.path()) {
            if (node.step() instanceof FlowStep.Through passage) {
                passedFinally.add(passage.start());
            }
        }
        for (FlowNode node : witness.path()) {
            if (node.step() instanceof FlowStep.Statement start) {
                statement = start.span();
            } else if (node.step() == FlowStep.Plain.ENTER && node.function().isLambda()) {
                step(node.function().method().span(), "the lambda is created, and may run from here on");
            } else if (node.step() instanceof FlowStep.Turn turn && !passedFinally.contains(node)) {
                boolean leadsIn = statement != null
                        && statement.contains(error.span())
                        && !turn.span().contains(error.span());
                if (leadsIn || skipped.containsKey(node) || turn.way().isJump() || turn == blindSpots.relatedTurn()) {
                    turn(turn, skipped.get(node));
                }
            }
        }
    }

    private void turn(FlowStep.Turn turn, Span assignment) {
        String text = turn.way().describe(Quote.of(turn.span()));

        if (assignment == null) {
            step(turn.span(), text);
        } else if (assignment.equals(turn.span())) {
            step(turn.span(), text + ", so " + name + " gets no value");
        } else if (turn.way() == Way.CATCH || turn.way() == Way.FINALLY) {
            step(turn.span(), text + ", before " + Quote.of(assignment) + " has finished");
        } else {
            step(turn.span(), text + ", so " + Quote.of(assignment) + " is skipped");
        }
    }

    private void arrival() {
        switch (error.node().step()) {
            case FlowStep.Leave leave -> {
                Span body = error.node().function().body().block().span();
                step(
                        leave.atEnd() ? body.last(1) : leave.span(),
                        (leave.atEnd() ? "the end is reached" : Quote.of(leave.span()) + " returns") + " with " + name
                                + " still unassigned");
            }
            case FlowStep.Rebind rebind ->
                step(rebind.span(), name + " is made to name another variable, with the caller's still unassigned");
            case FlowStep.Use use -> {
                String function = "`" + use.function().method().name() + "`";
                step(
                        use.span(),
                        function + (use.isCall() ? " is called" : " becomes a delegate, which may run at once"));
                step(error.innerRead(), function + " needs " + name + " here");
            }
            default ->
                step(
                        error.span(),
                        error.slot() == witness.leaf()
                                ? name + " is read"
                                : "`" + error.slot().name() + "` is used as a whole, with " + name
                                        + " still unassigned");
        }
    }

    private String rule() {
        if (error.innerRead() != null) {
            return "what a local function reads must be assigned on every path to each use of that function.";
        }
        return switch (error.problem()) {
            case UNASSIGNED_OUT -> "an out parameter must be assigned before it is read, whatever the caller passed.";
            case OUT_AT_EXIT -> "an out parameter must be assigned on every path that returns.";
            case UNASSIGNED_THIS -> "a struct's constructor must assign every field before it uses `this`.";
            case FIELD_AT_EXIT, PROPERTY_AT_EXIT -> "a struct's constructor must assign every field on every path.";
            case UNASSIGNED_FIELD, UNASSIGNED_PROPERTY ->
                "each field of a struct variable must be assigned on every path to a read of that field.";
            default ->
                error.slot().isSplit()
                        ? "a struct variable is assigned only when all of its fields are, on every path to the read."
                        : "a local variable has no default value, so every path to a read must assign it.";
        };
    }

    private String fix() {
        VariableSymbol variable = error.slot().variable();
        if (inConstructor()) {
            return "assign " + name + ", or add `: this()` to zero every field first. From C# 11 on "
                    + "(--langversion 11), a field that is left out gets its default value.";
        }
        if (variable instanceof LocalSymbol local && local.kind() == LocalKind.PATTERN) {
            return "use " + name + " only where its pattern has matched.";
        }
        if (variable instanceof LocalSymbol local && local.kind() == LocalKind.OUT_VARIABLE) {
            return "use " + name + " only where the call has run, or declare it earlier with a value.";
        }
        String start = variable + " = " + startingValue(variable.type()) + ";";
        if (variable instanceof ParameterSymbol) {
            return "begin with `" + start + "`"
                    + (error.problem() == FlowProblem.OUT_AT_EXIT
                            ? ", or assign it on this path too."
                            : ", or make it a ref parameter to see the caller's value.");
        }
        return (skipped.isEmpty() ? "assign " + name + " earlier" : "assign " + name + " on this path too")
                + ", or declare it with a value: `" + variable.type() + " " + start + "`";
    }

    private static String startingValue(TypeSymbol type) {
        if (type.isReferenceType() || type.isNullable()) {
            return "null";
        }
        if (type.is(SpecialType.BOOL)) {
            return "false";
        }
        return type.special().isNumeric() && !type.is(SpecialType.CHAR) ? "0" : "default";
    }
}
