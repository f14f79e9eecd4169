package varsharp.syntax;

import static varsharp.syntax.TokenKind.SWITCH;

/** How tightly operators bind, loosest first. */
enum Precedence {
    ASSIGNMENT,
    CONDITIONAL,
    COALESCING,
    CONDITIONAL_OR,
    CONDITIONAL_AND,
    OR,
    XOR,
    AND,
    EQUALITY,
    RELATIONAL,
    SHIFT,
    ADDITIVE,
    MULTIPLICATIVE,
    SWITCH,
    RANGE;

    static Precedence of(BinaryOperator operator) {
        return switch (operator) {
            case MULTIPLY, DIVIDE, REMAINDER -> MULTIPLICATIVE;
            case ADD, SUBTRACT -> ADDITIVE;
            case SHIFT_LEFT, SHIFT_RIGHT, UNSIGNED_SHIFT_RIGHT -> SHIFT;
            case LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL -> RELATIONAL;
            case EQUAL, NOT_EQUAL -> EQUALITY;
            case AND -> AND;
            case XOR -> XOR;
            case OR -> OR;
            case CONDITIONAL_AND -> CONDITIONAL_AND;
            case CONDITIONAL_OR -> CONDITIONAL_OR;
            case COALESCE -> COALESCING;
        };
    }

    /** Whether an expression parsed at this level takes in an operator of the other. */
    boolean admits(Precedence operator) {
        return compareTo(operator) <= 0;
    }

    /** The level of the right operand of a binary operator of this level. Only {@code ??} groups to the right. */
    Precedence ofRightOperand() {
        return switch (this) {
            case CONDITIONAL_OR -> CONDITIONAL_AND;
            case CONDITIONAL_AND -> OR;
            case OR -> XOR;
            case XOR -> AND;
            case AND -> EQUALITY;
            case EQUALITY -> RELATIONAL;
            case RELATIONAL -> SHIFT;
            case SHIFT -> ADDITIVE;
            case ADDITIVE -> MULTIPLICATIVE;
            case MULTIPLICATIVE -> SWITCH;
            default -> this;
        };
    }
}
