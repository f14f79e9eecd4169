package varsharp.symbols;

/** The names that .NET gives to user-defined operators. */
public final class OperatorNames {
    private static final String REGULAR = "op_";
    private static final String CHECKED = "op_Checked";

    private OperatorNames() {}

    public static String of(String symbol, int parameterCount, boolean isChecked) {
        String unary = unary(symbol);
        String binary = binary(symbol);
        return qualify(binary == null || (unary != null && parameterCount == 1) ? unary : binary, isChecked);
    }

    public static String ofConversion(boolean isImplicit, boolean isChecked) {
        return qualify(isImplicit ? "Implicit" : "Explicit", isChecked);
    }

    /** The instance operator for a compound assignment such as {@code +=}, or for {@code ++} or {@code --}. */
    public static String inPlace(String symbol, boolean isChecked) {
        return qualify(
                (symbol.endsWith("=") ? binary(symbol.substring(0, symbol.length() - 1)) : unary(symbol))
                        + "Assignment",
                isChecked);
    }

    /** The name as C# writes it, such as {@code operator checked +=}. Not for a conversion. */
    static String written(String name) {
        String regular = regularForm(name);
        String prefix = regular.equals(name) ? "operator " : "operator checked ";
        for (String symbol : "+ - ! ~ ++ -- true false * / % & | ^ << >> >>> == != < > <= >=".split(" ", -1)) {
            if (regular.equals(REGULAR + unary(symbol))
                    || regular.equals(REGULAR + binary(symbol))
                    || regular.equals(REGULAR + unary(symbol) + "Assignment")) {
                return prefix + symbol;
            }
            if (regular.equals(REGULAR + binary(symbol) + "Assignment")) {
                return prefix + symbol + "=";
            }
        }
        return name;
    }

    /** A conversion's name as C# writes it, up to its type. */
    static String writtenConversion(String name) {
        return (name.endsWith("Implicit") ? "implicit" : "explicit")
                + (name.startsWith(CHECKED) ? " operator checked" : " operator");
    }

    static String checkedForm(String name) {
        return CHECKED + name.substring(REGULAR.length());
    }

    public static String regularForm(String name) {
        return name.startsWith(CHECKED) ? REGULAR + name.substring(CHECKED.length()) : name;
    }

    private static String qualify(String name, boolean isChecked) {
        return (isChecked ? CHECKED : REGULAR) + name;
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
