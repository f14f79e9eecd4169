package varsharp.flow;

import java.math.BigInteger;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;

/** A pattern as a boolean formula over simple tests, each on a subject: the input or something fetched from it. */
sealed interface Formula {
    /** A formula whose value is known. */
    enum Known implements Formula {
        TRUE,
        FALSE
    }

    /** A test. Subjects are compared by identity. */
    sealed interface Test extends Formula {
        Object subject();
    }

    record NotNull(Object subject) implements Test {}

    record HasType(Object subject, TypeSymbol type) implements Test {}

    /** The values of each type are numbered in order, so every comparison with a constant comes down to this test. */
    record Below(Object subject, BigInteger limit) implements Test {}

    record Both(Formula left, Formula right) implements Formula {}

    record Not(Formula operand) implements Formula {}

    static Formula of(boolean truth) {
        return truth ? Known.TRUE : Known.FALSE;
    }

    static Formula both(Formula left, Formula right) {
        if (left == Known.FALSE || right == Known.TRUE) {
            return left;
        }
        return left == Known.TRUE || right == Known.FALSE ? right : new Both(left, right);
    }

    static Formula either(Formula left, Formula right) {
        return not(both(not(left), not(right)));
    }

    static Formula not(Formula operand) {
        if (operand instanceof Known) {
            return of(operand == Known.FALSE);
        }
        return operand instanceof Not not ? not.operand() : new Not(operand);
    }

    /** The test that comes first; null if the value is known. */
    default Test firstTest() {
        return switch (this) {
            case Known _ -> null;
            case Test test -> test;
            case Both both -> both.left().firstTest();
            case Not not -> not.operand().firstTest();
        };
    }

    /** What remains of this formula once a test has had an outcome. */
    default Formula given(Test fact, boolean outcome) {
        return switch (this) {
            case Known _ -> this;
            case Both both ->
                both(both.left().given(fact, outcome), both.right().given(fact, outcome));
            case Not not -> not(not.operand().given(fact, outcome));
            case Test test ->
                test.subject() == fact.subject() && test.getClass() == fact.getClass()
                        ? implied(test, fact, outcome)
                        : this;
        };
    }

    private static Formula implied(Test test, Test fact, boolean outcome) {
        if (test instanceof Below asked && fact instanceof Below known) {
            int order = asked.limit().compareTo(known.limit());
            return (outcome ? order >= 0 : order <= 0) ? of(outcome) : test;
        }
        if (test instanceof HasType asked && fact instanceof HasType known) {
            if (outcome ? known.type().isSubtypeOf(asked.type()) : asked.type().isSubtypeOf(known.type())) {
                return of(outcome);
            }
            return outcome && areDisjoint(asked.type(), known.type()) ? Known.FALSE : test;
        }
        return of(outcome);
    }

    private static boolean areDisjoint(TypeSymbol first, TypeSymbol second) {
        return isConcrete(first) && isConcrete(second) && !first.isSubtypeOf(second) && !second.isSubtypeOf(first);
    }

    private static boolean isConcrete(TypeSymbol type) {
        return type instanceof NamedType && !type.isInterface() && !type.isDelegate() && !type.isOpen();
    }
}
