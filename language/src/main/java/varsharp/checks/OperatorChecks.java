package varsharp.checks;

import java.util.List;
import varsharp.api.Problem;
import varsharp.declarations.OperatorNames;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.Accessibility;
import varsharp.symbols.Implementations;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Member;
import varsharp.syntax.Modifier;

/** Checks the signature of a user-defined operator or conversion. */
final class OperatorChecks {
    private static final List<String> PAIRS = List.of("==", "!=", "<", ">", "<=", ">=", "true", "false");

    private final MethodSymbol operator;
    private final NamedType type;
    private final Diagnostics diagnostics;

    OperatorChecks(MethodSymbol operator, Diagnostics diagnostics) {
        this.operator = operator;
        this.type = operator.containingType();
        this.diagnostics = diagnostics;
    }

    void check(Member syntax) {
        if (!syntax.modifiers().has(Modifier.STATIC) || operator.accessibility() != Accessibility.PUBLIC) {
            diagnostics.report(DeclarationProblem.OPERATOR_NOT_PUBLIC_STATIC, operator.span());
        }
        if (OverrideChecks.hasErrorTypes(operator)) {
            return;
        }
        String symbol = syntax instanceof Member.Operator written ? written.symbol() : "conversion";
        Problem problem = operator.kind() == MethodKind.CONVERSION ? conversionProblem() : operatorProblem(symbol);
        if (problem != null) {
            diagnostics.report(problem, operator.span(), symbol);
        }
        int index = PAIRS.indexOf(symbol);
        if (index >= 0 && !hasPartner(PAIRS.get(index ^ 1))) {
            diagnostics.report(DeclarationProblem.UNPAIRED_OPERATOR, operator.span(), symbol, PAIRS.get(index ^ 1));
        }
    }

    private boolean hasPartner(String symbol) {
        for (MethodSymbol other :
                type.methods(OperatorNames.of(symbol, operator.parameters().size(), false))) {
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
            return operator.returnType().derivesFrom(operand(0)) ? null : DeclarationProblem.INCREMENT_RESULT;
        }
        if ((symbol.equals("true") || symbol.equals("false"))
                && !operator.returnType().is(SpecialType.BOOL)) {
            return DeclarationProblem.TRUTH_RESULT;
        }
        return isOwn(operand(0)) ? null : DeclarationProblem.UNARY_OPERAND;
    }

    private Problem binaryProblem(String symbol) {
        if (symbol.startsWith("<<") || symbol.startsWith(">>")) {
            return isOwn(operand(0)) && operand(1).stripNullable().is(SpecialType.INT)
                    ? null
                    : DeclarationProblem.SHIFT_OPERANDS;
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

    private boolean isOwn(TypeSymbol operand) {
        return operand.isSameAs(type) || operand.stripNullable().isSameAs(type);
    }
}
