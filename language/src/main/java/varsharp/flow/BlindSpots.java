package varsharp.flow;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import varsharp.api.Span;
import varsharp.diagnostics.Quote;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Symbol;

/** Says what the analysis does not track, where a witness may be a path that no run can take. */
final class BlindSpots {
    private final Witness witness;
    private final Map<FlowNode, Span> skipped;
    private final Set<String> found = new LinkedHashSet<>();
    private FlowStep.Turn related;

    BlindSpots(Witness witness, Map<FlowNode, Span> skipped) {
        this.witness = witness;
        this.skipped = skipped;
        writesInOtherFunctions();
        relatedConditions();
        for (FlowNode node : witness.path()) {
            if (skipped.containsKey(node) && node.step() instanceof FlowStep.Turn turn) {
                skippingTurn(turn);
            }
        }
    }

    /** One sentence or two for each. */
    Set<String> sentences() {
        return found;
    }

    /** The later test that may repeat one which skipped an assignment, or null. */
    FlowStep.Turn relatedTurn() {
        return related;
    }

    private void writesInOtherFunctions() {
        FlowNode read = witness.error().node();
        for (FlowNode write : witness.leaf().writes()) {
            FlowFunction writer = write.function();
            if (!witness.assigns(write) || writer == read.function()) {
                continue;
            }
            if (writer.encloses(read.function())) {
                if (write.index() > read.index() && read.function().isLambda()) {
                    found.add("when a lambda runs. It is checked where it is written, even if it is called only after "
                            + "a later assignment.");
                }
            } else if (writer.isLambda()) {
                found.add("when a lambda runs. What it assigns never counts outside it, even if it is called first.");
            } else if (writer.body().isIterator() || writer.method().isAsync()) {
                found.add("how far an iterator or async function has run. Only what it assigns before it can first "
                        + "hand control back counts for its caller.");
            } else {
                found.add("calls through delegates, and arguments. A local function's assignment counts only after a "
                        + "direct call, and only if every path through the function makes it.");
            }
        }
    }

    /** Looks, after a turn that skips an assignment, for the last test of the same variable or of a flag. */
    private void relatedConditions() {
        Map<Symbol, FlowStep.Turn> skipping = new HashMap<>();
        String sentence = null;
        boolean afterSkip = false;
        for (FlowNode node : witness.path()) {
            if (node.step() instanceof FlowStep.Turn turn) {
                String relation = afterSkip && turn.way().isTest() ? relation(turn, skipping) : null;
                if (relation != null) {
                    related = turn;
                    sentence = relation;
                }
                if (skipped.containsKey(node)) {
                    afterSkip = true;
                    turn.mentions().forEach(mention -> skipping.putIfAbsent(mention, turn));
                }
            }
        }
        if (sentence != null) {
            found.add(sentence);
        }
    }

    private static String relation(FlowStep.Turn turn, Map<Symbol, FlowStep.Turn> skipping) {
        for (Symbol mention : turn.mentions()) {
            FlowStep.Turn earlier = skipping.get(mention);
            if (earlier != null && !turn.span().contains(earlier.span())) {
                return "how conditions relate. " + at(earlier) + " and " + at(turn) + " both depend on `"
                        + mention.name() + "`, but each counts as able to go either way.";
            }
        }
        return testsFlag(turn)
                ? "the values of variables. " + at(turn) + " counts as able to go either way, even if the flag is set "
                        + "only together with the assignment."
                : null;
    }

    private static boolean testsFlag(FlowStep.Turn turn) {
        return turn.mentions().stream()
                .anyMatch(symbol ->
                        symbol instanceof LocalSymbol local && local.type().is(SpecialType.BOOL));
    }

    private static String at(FlowStep.Turn turn) {
        return Quote.of(turn.span()) + " on line " + turn.span().line();
    }

    private void skippingTurn(FlowStep.Turn turn) {
        switch (turn.way()) {
            case CATCH, FINALLY ->
                found.add("which statements can throw. A catch or finally block is checked as if the try block could "
                        + "fail before its first statement.");
            case NO_ITEMS ->
                found.add("the size of a collection. Every foreach loop counts as able to run zero times.");
            case NO_CASE ->
                found.add("which values can arrive. Any value of the type counts as possible, and an enum can hold "
                        + "numbers that have no name.");
            default -> {
                boolean onLocals = turn.mentions().stream().anyMatch(LocalSymbol.class::isInstance);
                if (related == null && onLocals && turn.way().isTest()) {
                    found.add("the values of variables. A condition that is not a constant counts as able to go "
                            + "either way, so a loop counts as able to run zero times.");
                }
            }
        }
    }
}
