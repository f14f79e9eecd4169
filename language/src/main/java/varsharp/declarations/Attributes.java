package varsharp.declarations;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.Unsupported;
import varsharp.symbols.CallerInfo;
import varsharp.symbols.PseudoType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Attribute;
import varsharp.syntax.Expr;
import varsharp.syntax.Identifier;
import varsharp.syntax.TypeSyntax;

/** Attributes are accepted and their arguments ignored, apart from the few that change what a program does. */
final class Attributes {
    static final String FLAGS = "Flags";
    static final String THREAD_STATIC = "ThreadStatic";
    static final String SETS_REQUIRED_MEMBERS = "SetsRequiredMembers";
    static final String ENUMERATOR_CANCELLATION = "EnumeratorCancellation";
    static final String CONDITIONAL = "Conditional";

    private static final String SUFFIX = "Attribute";

    /** Accepted without reading the list of .NET names. */
    private static final Set<String> COMMON = Set.of(FLAGS, THREAD_STATIC, "Serializable", "Obsolete", "STAThread");

    /** Ignoring one of these would give a wrong answer. */
    private static final Set<String> REFUSED =
            Set.of("FieldOffset", "ModuleInitializer", "InlineArray", "InterpolatedStringHandler");

    private Attributes() {}

    static boolean has(List<Attribute> attributes, String name) {
        return find(attributes, name) != null;
    }

    static Attribute find(List<Attribute> attributes, String name) {
        for (Attribute attribute : attributes) {
            if (shortName(attribute).equals(name)) {
                return attribute;
            }
        }
        return null;
    }

    static List<String> conditions(List<Attribute> attributes) {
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

    /** The value of a lone string literal or {@code nameof(x)} argument, or null. */
    private static String textArgument(Attribute attribute) {
        Expr argument = attribute.arguments().size() == 1
                ? attribute.arguments().getFirst().value()
                : null;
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

    private static String shortName(Attribute attribute) {
        String name = attribute.name() instanceof TypeSyntax.Named named
                ? named.name().text()
                : "";
        return name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name;
    }

    static void check(List<Attribute> attributes, Scope scope) {
        check(attributes, scope, scope.declarations().diagnostics());
    }

    /** Reports the attributes that name no attribute class, of the program's or of .NET's. */
    static void check(List<Attribute> attributes, Scope scope, Diagnostics diagnostics) {
        for (Attribute attribute : attributes) {
            String name = shortName(attribute);
            if (REFUSED.contains(name)) {
                diagnostics.report(
                        Unsupported.LANGUAGE_FEATURE, attribute.name().span(), "the attribute '" + name + "'");
            } else if (name.equals("MethodImpl") && attribute.span().text().contains("Synchronized")) {
                diagnostics.report(Unsupported.LANGUAGE_FEATURE, attribute.span(), "a synchronized method");
            } else if (!scope.isLibrary()
                    && !COMMON.contains(name)
                    && attribute.name() instanceof TypeSyntax.Named named) {
                checkName(named, scope, diagnostics);
            }
        }
    }

    private static void checkName(TypeSyntax.Named written, Scope scope, Diagnostics diagnostics) {
        Identifier longName =
                new Identifier(written.name().span(), written.name().text() + SUFFIX);
        TypeSyntax suffixed =
                new TypeSyntax.Named(written.span(), written.qualifier(), longName, written.typeArguments());
        Diagnostics failures = new Diagnostics();
        TypeSymbol found = PseudoType.ERROR;
        for (TypeSyntax candidate : List.of(suffixed, written)) {
            TypeSymbol type = scope.bindType(candidate, failures);
            if (type.isError() ? failures.all().getLast().isUnsupported() : isAttributeClass(type, scope)) {
                return;
            }
            found = type.isError() ? found : type;
        }
        if (found.isError()) {
            diagnostics.add(failures.all().getLast());
        } else {
            diagnostics.report(DeclarationProblem.NOT_AN_ATTRIBUTE, written.span(), found);
        }
    }

    private static boolean isAttributeClass(TypeSymbol type, Scope scope) {
        return type.derivesFrom(scope.types().library("System.Attribute"));
    }
}
