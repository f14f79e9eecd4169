package varsharp.resolution;

import static varsharp.symbols.SpecialType.BOOL;
import static varsharp.symbols.SpecialType.DECIMAL;
import static varsharp.symbols.SpecialType.DOUBLE;
import static varsharp.symbols.SpecialType.FLOAT;
import static varsharp.symbols.SpecialType.INT;
import static varsharp.symbols.SpecialType.LONG;
import static varsharp.symbols.SpecialType.UINT;
import static varsharp.symbols.SpecialType.ULONG;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import varsharp.bound.BinaryOperator;
import varsharp.resolution.OperatorChoice.Kind;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;

/** The signatures of the operators that the language itself provides. */
final class PredefinedOperators {
    private static final List<SpecialType> INTEGERS = List.of(INT, UINT, LONG, ULONG);
    private static final List<SpecialType> BITS = List.of(INT, UINT, LONG, ULONG, BOOL);
    private static final List<SpecialType> SIGNED = List.of(INT, LONG, FLOAT, DOUBLE, DECIMAL);
    private static final List<SpecialType> NUMBERS = List.of(INT, UINT, LONG, ULONG, FLOAT, DOUBLE, DECIMAL);
    private static final List<SpecialType> EQUATABLE = List.of(INT, UINT, LONG, ULONG, FLOAT, DOUBLE, DECIMAL, BOOL);

    private final TypeTable types;

    PredefinedOperators(TypeTable types) {
        this.types = types;
    }

    static boolean isEquality(BinaryOperator operator) {
        return operator == BinaryOperator.EQUAL || operator == BinaryOperator.NOT_EQUAL;
    }

    static boolean isDelegate(TypeSymbol type) {
        return type.isDelegate() || type.is(SpecialType.DELEGATE) || type.is(SpecialType.MULTICAST_DELEGATE);
    }

    private static boolean isShift(BinaryOperator operator) {
        return operator == BinaryOperator.SHIFT_LEFT
                || operator == BinaryOperator.SHIFT_RIGHT
                || operator == BinaryOperator.SHIFT_RIGHT_UNSIGNED;
    }

    private static List<SpecialType> operandTypes(BinaryOperator operator) {
        return switch (operator) {
            case AND, OR, XOR -> BITS;
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> INTEGERS;
            case EQUAL, NOT_EQUAL -> EQUATABLE;
            default -> NUMBERS;
        };
    }

    /** The common cases, on simple types and strings, without overload resolution. Null for all others. */
    OperatorChoice onSimpleTypes(BinaryOperator operator, Operand left, Operand right) {
        SpecialType first = left.type() == null ? SpecialType.NONE : left.type().special();
        SpecialType second =
                right.type() == null ? SpecialType.NONE : right.type().special();
        if (operator == BinaryOperator.ADD && (first == SpecialType.STRING || second == SpecialType.STRING)) {
            if (first == second || first.isSimple() || second.isSimple()) {
                return concatenation(first == SpecialType.STRING, second == SpecialType.STRING);
            }
        }
        if (!first.isSimple() || !second.isSimple()) {
            return null;
        }
        for (SpecialType special : operandTypes(operator)) {
            if (special == FLOAT && first.isIntegral() && second.isIntegral()) {
                return null;
            }
            if (fits(left, special) && fits(right, isShift(operator) ? INT : special)) {
                return primitive(operator, special);
            }
        }
        return null;
    }

    private static boolean fits(Operand operand, SpecialType target) {
        SpecialType own = operand.type().special();
        return own == target
                || Numerics.widens(own, target)
                || (operand instanceof Operand.Typed typed
                        && typed.constant() != null
                        && Numerics.constantFits(typed.constant(), own, target));
    }

    private OperatorChoice primitive(BinaryOperator operator, SpecialType special) {
        TypeSymbol type = types.special(special);
        TypeSymbol result = operator.isComparison() ? types.boolType() : type;
        return choice(Kind.PRIMITIVE, type, isShift(operator) ? types.intType() : type, result);
    }

    private OperatorChoice concatenation(boolean leftIsString, boolean rightIsString) {
        TypeSymbol string = types.stringType();
        TypeSymbol object = types.objectType();
        return choice(Kind.CONCATENATION, leftIsString ? string : object, rightIsString ? string : object, string);
    }

    OperatorChoice referenceEquality() {
        return equality(Kind.REFERENCE_EQUALITY, types.objectType());
    }

    private OperatorChoice equality(Kind kind, TypeSymbol type) {
        return choice(kind, type, type, types.boolType());
    }

    private static OperatorChoice choice(Kind kind, TypeSymbol left, TypeSymbol right, TypeSymbol result) {
        return new OperatorChoice(kind, left, right, result, null, false);
    }

    /** The nullable form of an operator. That of a comparison still gives a bool. */
    OperatorChoice lift(OperatorChoice plain, boolean comparison) {
        return new OperatorChoice(
                plain.kind(),
                types.nullable(plain.left()),
                plain.right() == null ? null : types.nullable(plain.right()),
                comparison ? plain.result() : types.nullable(plain.result()),
                plain.method(),
                true);
    }

    /** Every signature that might apply to the operands. */
    List<OperatorChoice> binary(BinaryOperator operator, Operand left, Operand right) {
        List<OperatorChoice> candidates = new ArrayList<>();
        for (SpecialType special : operandTypes(operator)) {
            candidates.add(primitive(operator, special));
        }
        Set<TypeSymbol> own = new LinkedHashSet<>();
        for (Operand operand : List.of(left, right)) {
            if (operand.type() != null) {
                own.add(operand.type().stripNullable().erased());
            }
        }
        for (TypeSymbol type : own) {
            if (type.isEnum()) {
                addEnumOperators(operator, type, candidates);
            }
        }
        for (int i = 0, plain = candidates.size(); i < plain; i++) {
            candidates.add(lift(candidates.get(i), operator.isComparison()));
        }
        for (TypeSymbol type : own) {
            addDelegateOperator(operator, type, candidates);
        }
        if (operator == BinaryOperator.ADD) {
            candidates.addAll(
                    List.of(concatenation(true, true), concatenation(true, false), concatenation(false, true)));
        } else if (isEquality(operator)) {
            candidates.add(equality(Kind.STRING_EQUALITY, types.stringType()));
            candidates.add(referenceEquality());
        }
        return candidates;
    }

    private void addEnumOperators(BinaryOperator operator, TypeSymbol type, List<OperatorChoice> candidates) {
        TypeSymbol underlying = type.stripEnum();
        if (operator.isComparison()) {
            candidates.add(equality(Kind.ENUM, type));
        } else if (operandTypes(operator).contains(BOOL)) {
            candidates.add(choice(Kind.ENUM, type, type, type));
        } else if (operator == BinaryOperator.ADD || operator == BinaryOperator.SUBTRACT) {
            candidates.add(choice(Kind.ENUM, type, underlying, type));
            candidates.add(choice(Kind.ENUM, underlying, type, type));
        }
        if (operator == BinaryOperator.SUBTRACT) {
            candidates.add(choice(Kind.ENUM, type, type, underlying));
        }
    }

    private void addDelegateOperator(BinaryOperator operator, TypeSymbol type, List<OperatorChoice> candidates) {
        if (isEquality(operator) && isDelegate(type)) {
            candidates.add(equality(Kind.DELEGATE, type));
        } else if (type.isDelegate() && (operator == BinaryOperator.ADD || operator == BinaryOperator.SUBTRACT)) {
            candidates.add(choice(Kind.DELEGATE, type, type, type));
        }
    }

    List<OperatorChoice> unary(PrefixOperator operator, TypeSymbol operand) {
        TypeSymbol own = operand.stripNullable();
        boolean steps = operator == PrefixOperator.INCREMENT || operator == PrefixOperator.DECREMENT;
        List<OperatorChoice> candidates = new ArrayList<>();
        if (own.isEnum() && (steps || operator == PrefixOperator.COMPLEMENT)) {
            candidates.add(choice(Kind.ENUM, own, null, own));
        } else if (steps && own.special().isNumeric()) {
            candidates.add(choice(Kind.PRIMITIVE, own, null, own));
        } else if (operator != PrefixOperator.NEGATE || !own.is(ULONG)) {
            for (SpecialType special : operandTypes(operator)) {
                candidates.add(choice(Kind.PRIMITIVE, types.special(special), null, types.special(special)));
            }
        }
        if (operand.isNullable()) {
            candidates.replaceAll(plain -> lift(plain, false));
        }
        return candidates;
    }

    private static List<SpecialType> operandTypes(PrefixOperator operator) {
        return switch (operator) {
            case NEGATE -> SIGNED;
            case COMPLEMENT -> INTEGERS;
            case NOT -> List.of(BOOL);
            default -> NUMBERS;
        };
    }
}
