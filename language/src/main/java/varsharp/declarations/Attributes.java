package varsharp.declarations;

import java.util.ArrayList;
import java.util.List;
import varsharp.symbols.CallerInfo;
import varsharp.syntax.Attribute;
import varsharp.syntax.Expr;
import varsharp.syntax.TypeSyntax;

/** Finds, by their names, the few attributes that change what a program does. */
public final class Attributes {
    static final String FLAGS = "Flags";
    public static final String UNSCOPED_REF = "UnscopedRef";
    public static final String INLINE_ARRAY = "InlineArray";
    public static final String HANDLER_ARGUMENT = "InterpolatedStringHandlerArgument";
    static final String INTERPOLATION_HANDLER = "InterpolatedStringHandler";
    static final String THREAD_STATIC = "ThreadStatic";
    static final String SETS_REQUIRED_MEMBERS = "SetsRequiredMembers";
    static final String ENUMERATOR_CANCELLATION = "EnumeratorCancellation";
    public static final String CONDITIONAL = "Conditional";

    public static final String SUFFIX = "Attribute";

    static final String COLLECTION_BUILDER = "CollectionBuilder";
    public static final String MODULE_INITIALIZER = "ModuleInitializer";
    public static final String PRIORITY = "OverloadResolutionPriority";

    private Attributes() {}

    static boolean has(List<Attribute> attributes, String name) {
        return find(attributes, name) != null;
    }

    public static Attribute find(List<Attribute> attributes, String name) {
        for (Attribute attribute : attributes) {
            if (shortName(attribute).equals(name)) {
                return attribute;
            }
        }
        return null;
    }

    public static List<String> conditions(List<Attribute> attributes) {
        List<String> symbols = new ArrayList<>(0);
        for (Attribute attribute : attributes) {
            if (shortName(attribute).equals(CONDITIONAL) && textArgument(attribute) != null) {
                symbols.add(textArgument(attribute));
            }
        }
        return symbols;
    }

    static String quotedParameter(List<Attribute> attributes) {
        Attribute attribute = find(attributes, "CallerArgumentExpression");
        return attribute == null ? null : textArgument(attribute);
    }

    static List<String> handlerArguments(List<Attribute> attributes) {
        Attribute attribute = find(attributes, HANDLER_ARGUMENT);
        return attribute == null
                ? List.of()
                : attribute.arguments().stream()
                        .map(argument -> String.valueOf(text(argument.value())))
                        .toList();
    }

    /** The value of a lone string literal or {@code nameof(x)} argument, or null. */
    private static String textArgument(Attribute attribute) {
        return attribute.arguments().size() == 1
                ? text(attribute.arguments().getFirst().value())
                : null;
    }

    private static String text(Expr argument) {
        if (argument instanceof Expr.Invocation call
                && call.arguments().size() == 1
                && call.arguments().getFirst().value() instanceof Expr.Name operand) {
            return operand.name().text();
        }
        return argument instanceof Expr.Literal literal && literal.value() instanceof String text ? text : null;
    }

    static CallerInfo callerInfo(List<Attribute> attributes) {
        if (has(attributes, "CallerLineNumber")) {
            return CallerInfo.LINE_NUMBER;
        }
        if (has(attributes, "CallerFilePath")) {
            return CallerInfo.FILE_PATH;
        }
        return has(attributes, "CallerMemberName") ? CallerInfo.MEMBER_NAME : CallerInfo.NONE;
    }

    public static String shortName(Attribute attribute) {
        String name = attribute.name() instanceof TypeSyntax.Named named
                ? named.name().text()
                : "";
        return name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name;
    }
}
