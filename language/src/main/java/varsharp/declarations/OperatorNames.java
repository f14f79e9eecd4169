package varsharp.declarations;

/** The names that .NET gives to user-defined operators. */
public final class OperatorNames {
    private OperatorNames() {}

    public static String of(String symbol, int parameterCount, boolean isChecked) {
        String unary = unary(symbol);
        String binary = binary(symbol);
        return qualify(binary == null || (unary != null && parameterCount == 1) ? unary : binary, isChecked);
    }

    public static String ofConversion(boolean isImplicit, boolean isChecked) {
        return qualify(isImplicit ? "Implicit" : "Explicit", isChecked);
    }

    private static String qualify(String name, boolean isChecked) {
        return (isChecked ? "op_Checked" : "op_") + name;
    }

    private static String unary(String symbol) {
        return switch (symbol) {
            case "+" -> "UnaryPlus";
            case "-" -> "UnaryNegation";
            case "!" -> "LogicalNot";
            case "~" -> "OnesComplement";
            case "++" -> "Increment";
            case "--" -> "Decrement";
            case "true" -> "True";
            case "false" -> "False";
            default -> null;
        };
    }

    private static String binary(String symbol) {
        return switch (symbol) {
            case "+" -> "Addition";
            case "-" -> "Subtraction";
            case "*" -> "Multiply";
            case "/" -> "Division";
            case "%" -> "Modulus";
            case "&" -> "BitwiseAnd";
            case "|" -> "BitwiseOr";
            case "^" -> "ExclusiveOr";
            case "<<" -> "LeftShift";
            case ">>" -> "RightShift";
            case ">>>" -> "UnsignedRightShift";
            case "==" -> "Equality";
            case "!=" -> "Inequality";
            case "<" -> "LessThan";
            case ">" -> "GreaterThan";
            case "<=" -> "LessThanOrEqual";
            case ">=" -> "GreaterThanOrEqual";
            default -> null;
        };
    }
}
