package varsharp.checks;

import java.util.List;
import java.util.Set;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.Accessibility;
import varsharp.symbols.Implementations;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.OperatorNames;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;

/** Checks the signature of a user-defined operator or conversion. */
final class OperatorChecks {
    private static final List<String> PAIRS = List.of("==", "!=", "<", ">", "<=", ">=", "true", "false");

    private static final Set<String> CHECKABLE =
            Set.of("+", "-", "*", "/", "++", "--", "+=", "-=", "*=", "/=", "conversion");

    private final MethodSymbol operator;
    private final NamedType type;
    private final Diagnostics diagnostics;

    OperatorChecks(MethodSymbol operator, Diagnostics diagnostics) {
        this.operator = operator;
        this.type = operator.containingType();
        this.diagnostics = diagnostics;
    }

    void check(Member syntax) {
        boolean isInPlace = syntax instanceof Member.Operator written && written.isInPlace();
        if (!isInPlace && (!syntax.modifiers().has(Modifier.STATIC) || !isPublic(operator))) {
            diagnostics.report(DeclarationProblem.OPERATOR_NOT_PUBLIC_STATIC, operator.span());
        }
        if (OverrideChecks.hasErrorTypes(operator) || operator.isExplicitImplementation()) {
            return;
        }
        String symbol = symbolOf(syntax);
        Problem problem = isInPlace
                ? inPlaceProblem(operator)
                : operator.kind() == MethodKind.CONVERSION ? conversionProblem() : operatorProblem(symbol);
        if (type.isInterface()
                && !operator.isVirtual()
                && List.of("==", "!=", "conversion").contains(symbol)) {
            problem = DeclarationProblem.INTERFACE_OPERATOR_NOT_VIRTUAL;
        }
        if (problem != null) {
            diagnostics.report(problem, operator.span(), symbol);
        }
        checkPartners(syntax);
    }

    private static String symbolOf(Member syntax) {
        return syntax instanceof Member.Operator written ? written.symbol() : "conversion";
    }

    private static boolean isPublic(MethodSymbol operator) {
        return operator.accessibility() == Accessibility.PUBLIC || operator.isExplicitImplementation();
    }

    static Problem inPlaceProblem(MethodSymbol operator) {
        if (!isPublic(operator)) {
            return DeclarationProblem.IN_PLACE_NOT_PUBLIC;
        }
        return operator.returnType().isVoid() ? null : DeclarationProblem.IN_PLACE_RETURNS;
    }

    /** Some operators come in pairs, and a checked one needs its regular form. */
    void checkPartners(Member syntax) {
        String symbol = symbolOf(syntax);
        int index = PAIRS.indexOf(symbol);
        if (index >= 0
                && !hasPartner(OperatorNames.of(
                        PAIRS.get(index ^ 1), operator.parameters().size(), false))) {
            diagnostics.report(DeclarationProblem.UNPAIRED_OPERATOR, operator.span(), symbol, PAIRS.get(index ^ 1));
        }
        String regular = OperatorNames.regularForm(operator.name());
        if (regular.equals(operator.name())) {
            return;
        }
        if (syntax instanceof Member.Conversion conversion && conversion.isImplicit()) {
            diagnostics.report(DeclarationProblem.CHECKED_IMPLICIT, checkedKeyword());
        } else if (!CHECKABLE.contains(symbol) || regular.equals(OperatorNames.of("+", 1, false))) {
            diagnostics.report(DeclarationProblem.CHECKED_NOT_ALLOWED, checkedKeyword(), symbol);
        } else if (!operator.isOverride() && !hasPartner(regular)) {
            diagnostics.report(DeclarationProblem.CHECKED_WITHOUT_PARTNER, operator.span());
        }
    }

    private Span checkedKeyword() {
        Span name = operator.span();
        int start = name.file().text().lastIndexOf("checked", name.start());
        return name.file().span(start, start + "checked".length());
    }

    private boolean hasPartner(String name) {
        for (MethodSymbol other : type.methods(name)) {
            if (Implementations.matches(other, operator)) {
                return true;
            }
        }
        return false;
    }

    private Problem operatorProblem(String symbol) {

        if (operator.returnType().isVoid()) {
            return DeclarationProblem.VOID_OPERATOR;
        }
        return operator.parameters().size() == 1 ? unaryProblem(symbol) : binaryProblem(symbol);
    }

    private Problem unaryProblem(String symbol) {
        if (symbol.equals("++") || symbol.equals("--")) {
            if (!isOwn(operand(0))) {
                return DeclarationProblem.INCREMENT_OPERAND;
            }
            return operator.returnType().isSubtypeOf(operand(0)) ? null : DeclarationProblem.INCREMENT_RESULT;
        }
        if ((symbol.equals("true") || symbol.equals("false"))
                && !operator.returnType().is(SpecialType.BOOL)) {
            return DeclarationProblem.TRUTH_RESULT;
        }
        return isOwn(operand(0)) ? null : DeclarationProblem.UNARY_OPERAND;
    }

    private Problem binaryProblem(String symbol) {
        if (symbol.startsWith("<<") || symbol.startsWith(">>")) {
            return isOwn(operand(0)) ? null : DeclarationProblem.SHIFT_OPERANDS;
        }
        return isOwn(operand(0)) || isOwn(operand(1)) ? null : DeclarationProblem.BINARY_OPERANDS;
    }

    private Problem conversionProblem() {

        TypeSymbol from = operand(0);
        TypeSymbol to = operator.returnType();
        if (from.isInterface() || to.isInterface()) {
            return DeclarationProblem.CONVERSION_WITH_INTERFACE;
        }
        if (isOwn(from) == isOwn(to)) {
            return isOwn(from) ? DeclarationProblem.CONVERSION_TO_ITSELF : DeclarationProblem.CONVERSION_OF_OTHERS;
        }
        TypeSymbol other = isOwn(from) ? to : from;
        if (type.derivesFrom(other)) {
            return DeclarationProblem.CONVERSION_WITH_BASE;
        }
        return other instanceof NamedType && other.derivesFrom(type)
                ? DeclarationProblem.CONVERSION_WITH_DERIVED
                : null;
    }

    private TypeSymbol operand(int index) {
        return operator.parameters().get(index).type();
    }

    /** In an interface's static virtual operator, a type parameter that must implement the interface stands for it. */
    private boolean isOwn(TypeSymbol operand) {
        return (operator.isVirtual() && operand.stripNullable() instanceof TypeParameter self && self.isSubtypeOf(type))
                || operand.isSameAs(type)
                || operand.stripNullable().isSameAs(type);
    }
}
