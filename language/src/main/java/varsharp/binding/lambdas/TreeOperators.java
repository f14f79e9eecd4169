package varsharp.binding.lambdas;

import java.util.Map;
import varsharp.bound.Expr;

/** The name in {@code ExpressionType} of each operator; null for one that has none. */
final class TreeOperators {
    private static final Map<String, String> RENAMED = Map.of(
            "Addition", "Add",
            "Subtraction", "Subtract",
            "Division", "Divide",
            "Modulus", "Modulo",
            "BitwiseAnd", "And",
            "BitwiseOr", "Or",
            "Equality", "Equal",
            "Inequality", "NotEqual",
            "UnaryNegation", "Negate");

    private TreeOperators() {}

    static String of(Expr.Binary binary) {
        String checked =
                binary.checked() && binary.type().stripNullable().special().isIntegral() ? "Checked" : "";
        return switch (binary.operator()) {
            case ADD -> "Add" + checked;
            case SUBTRACT -> "Subtract" + checked;
            case MULTIPLY -> "Multiply" + checked;
            case DIVIDE -> "Divide";
            case REMAINDER -> "Modulo";
            case AND -> "And";
            case OR -> "Or";
            case XOR -> "ExclusiveOr";
            case SHIFT_LEFT -> "LeftShift";
            case SHIFT_RIGHT -> "RightShift";
            case SHIFT_RIGHT_UNSIGNED -> null;
            case EQUAL -> "Equal";
            case NOT_EQUAL -> "NotEqual";
            case LESS -> "LessThan";
            case LESS_OR_EQUAL -> "LessThanOrEqual";
            case GREATER -> "GreaterThan";
            case GREATER_OR_EQUAL -> "GreaterThanOrEqual";
        };
    }

    static String of(Expr.Unary unary) {
        return switch (unary.operator()) {
            case NEGATE -> unary.checked() ? "NegateChecked" : "Negate";
            case COMPLEMENT, NOT -> "Not";
        };
    }

    /** For a user-defined operator or conversion, such as {@code op_Addition}. */
    static String ofMethod(String name) {
        String bare = name.substring("op_".length());
        return switch (bare) {
            case "Implicit", "Explicit" -> "Convert";
            case "LogicalNot", "OnesComplement" -> "Not";
            case "Multiply", "ExclusiveOr", "LeftShift", "RightShift", "UnaryPlus" -> bare;
            case "LessThan", "LessThanOrEqual", "GreaterThan", "GreaterThanOrEqual" -> bare;
            default -> RENAMED.get(bare);
        };
    }
}
