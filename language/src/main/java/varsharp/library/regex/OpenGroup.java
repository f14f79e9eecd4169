package varsharp.library.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A pair of parentheses that is being parsed. */
final class OpenGroup {
    /** Those to go back to when it closes. */
    final int outerOptions;

    /** Makes the group's term from its body; null for a conditional. */
    private final UnaryOperator<Term> wrapper;

    private final List<Term> branches = new ArrayList<>();
    private List<Term> parts = new ArrayList<>();
    private Term test;

    OpenGroup(int outerOptions, UnaryOperator<Term> wrapper) {
        this.outerOptions = outerOptions;
        this.wrapper = wrapper;
    }

    /** Without a test, the first term that is added is taken for it. */
    static OpenGroup conditional(int outerOptions, Term test) {
        OpenGroup group = new OpenGroup(outerOptions, null);
        group.test = test;
        return group;
    }

    boolean awaitsTest() {
        return wrapper == null && test == null;
    }

    boolean testsExpression() {
        return wrapper == null && !(test instanceof Term.Matched);
    }

    void add(Term term) {
        if (awaitsTest()) {
            test = term;
        } else {
            parts.add(term);
        }
    }

    void endBranch() {
        branches.add(parts.size() == 1 ? parts.getFirst() : new Term.Sequence(parts));
        parts = new ArrayList<>();
    }

    Term close(PatternText pattern) {
        endBranch();
        if (wrapper != null) {
            return wrapper.apply(branches.size() == 1 ? branches.getFirst() : new Term.Alternation(branches));
        }
        if (test == null || branches.size() > 2) {
            throw pattern.fault(test == null ? PatternFault.MALFORMED_CONDITION : PatternFault.TOO_MANY_BRANCHES);
        }
        return new Term.Conditional(test, branches.getFirst(), branches.size() == 2 ? branches.getLast() : Term.EMPTY);
    }
}
