package varsharp.resolution;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.bound.BinaryOperator;
import varsharp.resolution.OperatorChoice.Kind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;

/** Chooses the user-defined or predefined operator for operands that are free of errors. */
public final class Operators {
    private final Conversions conversions;
    private final Betterness betterness;
    private final TypeTable types;
    private final PredefinedOperators predefined;

    Operators(Conversions conversions, Betterness betterness, TypeTable types) {
        this.conversions = conversions;
        this.betterness = betterness;
        this.types = types;
        this.predefined = new PredefinedOperators(types);
    }

    public OperatorChoice binary(BinaryOperator operator, Operand left, Operand right) {
        OperatorChoice choice = predefined.onSimpleTypes(operator, left, right);
        if (choice != null) {
            return choice;
        }
        choice = userDefined(operator.methodName(), operator.isComparison(), left, right);
        boolean equality = PredefinedOperators.isEquality(operator);
        OperatorChoice nullTest = equality ? nullTest(left, right) : null;
        if (nullTest != null && (choice.kind() == Kind.NONE || choice.lifted())) {
            return nullTest;
        }
        if (choice.kind() != Kind.NONE) {
            return choice;
        }
        if (equality && comparesOnlyReferences(left, right)) {
            choice = predefined.referenceEquality();
        } else {
            choice = best(applicable(predefined.binary(operator, left, right), left, right), left, right);
        }
        boolean comparesLambda = equality
                && choice.kind() == Kind.DELEGATE
                && choice.left().isDelegate()
                && (left instanceof Operand.Lambda || right instanceof Operand.Lambda);
        boolean comparesUnrelated = choice.kind() == Kind.REFERENCE_EQUALITY && !mayBeSameObject(left, right);
        return comparesLambda || comparesUnrelated ? OperatorChoice.NONE : choice;
    }

    public OperatorChoice unary(PrefixOperator operator, Operand operand) {
        if (operand.type() == null) {
            return OperatorChoice.NONE;
        }
        OperatorChoice choice = userDefined(operator.methodName(), false, operand, null);
        if (operator == PrefixOperator.TRUE || operator == PrefixOperator.FALSE) {
            return choice.lifted() ? OperatorChoice.NONE : choice;
        }
        if (choice.kind() != Kind.NONE) {
            return choice;
        }
        List<OperatorChoice> candidates = predefined.unary(operator, operand.type());
        for (OperatorChoice candidate : candidates) {
            if (candidate.left() == operand.type()) {
                return candidate;
            }
        }
        return best(applicable(candidates, operand, null), operand, null);
    }

    /** The best of some user-defined operators, lifted or not. {@code right} is null for a unary one. */
    public OperatorChoice among(List<MethodSymbol> operators, boolean comparison, Operand left, Operand right) {
        List<OperatorChoice> forms = new ArrayList<>();
        for (MethodSymbol method : operators) {
            if (method.isStatic() && method.parameters().size() == (right == null ? 1 : 2)) {
                addForms(method, comparison, forms);
            }
        }
        return best(applicable(forms, left, right), left, right);
    }

    private OperatorChoice nullTest(Operand left, Operand right) {
        TypeSymbol type = left == Operand.Bare.NULL ? right.type() : right == Operand.Bare.NULL ? left.type() : null;
        boolean testable =
                type != null && (type.isNullable() || (type instanceof TypeParameter && !type.isValueType()));
        return testable ? new OperatorChoice(Kind.NULL_TEST, type, type, types.boolType(), null, false) : null;
    }

    /** Two objects are compared as references even if both convert to a type that has an operator. */
    private static boolean comparesOnlyReferences(Operand left, Operand right) {
        return (isPlainReference(left) && isPlainReference(right))
                || (isDelegate(left) && right == Operand.Bare.NULL)
                || (isDelegate(right) && left == Operand.Bare.NULL);
    }

    private static boolean isPlainReference(Operand operand) {
        TypeSymbol type = operand.type();
        return type == null
                ? operand == Operand.Bare.NULL
                : type.isReferenceType() && !type.is(SpecialType.STRING) && !isDelegate(operand);
    }

    private static boolean isDelegate(Operand operand) {
        return operand.type() != null && PredefinedOperators.isDelegate(operand.type());
    }

    private static boolean mayBeSameObject(Operand left, Operand right) {
        return isReference(left)
                && isReference(right)
                && (left.type() == null
                        || right.type() == null
                        || PredefinedConversions.mayBeSameObject(effective(left.type()), effective(right.type())));
    }

    private static TypeSymbol effective(TypeSymbol type) {
        return type instanceof TypeParameter ? type.baseType() : type;
    }

    private static boolean isReference(Operand operand) {
        return operand.type() == null
                ? operand == Operand.Bare.NULL || operand == Operand.Bare.DEFAULT
                : operand.type().isReferenceType();
    }

    private OperatorChoice userDefined(String name, boolean comparison, Operand left, Operand right) {
        List<OperatorChoice> found = declaredFor(left.type(), name, comparison, left, right);
        if (right != null) {
            for (OperatorChoice choice : declaredFor(right.type(), name, comparison, left, right)) {
                if (!includes(found, choice)) {
                    found.add(choice);
                }
            }
        }
        return best(found, left, right);
    }

    private static boolean includes(List<OperatorChoice> choices, OperatorChoice wanted) {
        for (OperatorChoice choice : choices) {
            if (choice.method().erased() == wanted.method().erased() && choice.lifted() == wanted.lifted()) {
                return true;
            }
        }
        return false;
    }

    /** The applicable operators of the nearest class that has any, starting from an operand's type. */
    private List<OperatorChoice> declaredFor(
            TypeSymbol type, String name, boolean comparison, Operand left, Operand right) {
        List<OperatorChoice> found = new ArrayList<>();
        TypeSymbol level = type == null ? null : effective(type.stripNullable());
        while (found.isEmpty() && level instanceof NamedType owner && owner.is(SpecialType.NONE)) {
            List<OperatorChoice> declared = new ArrayList<>();
            for (MethodSymbol method : owner.methods(name)) {
                if (method.parameters().size() == (right == null ? 1 : 2) && !method.isVirtual()) {
                    addForms(method, comparison, declared);
                }
            }
            found = applicable(declared, left, right);
            level = owner.baseType();
        }
        return found.isEmpty() && type != null
                ? inInterfaces(type.stripNullable(), name, comparison, left, right)
                : found;
    }

    /** A static virtual operator can be used only on a type parameter, whose argument supplies the code. */
    private List<OperatorChoice> inInterfaces(
            TypeSymbol type, String name, boolean comparison, Operand left, Operand right) {
        List<OperatorChoice> declared = new ArrayList<>();
        for (NamedType owner :
                type instanceof TypeParameter || type.isInterface() ? type.allInterfaces() : List.<NamedType>of()) {
            for (MethodSymbol method : owner.methods(name)) {
                if (method.parameters().size() == (right == null ? 1 : 2)
                        && (type instanceof TypeParameter || !method.isVirtual())) {
                    addForms(method.isVirtual() ? method.through(type) : method, comparison, declared);
                }
            }
        }
        List<OperatorChoice> found = applicable(declared, left, right);
        Set<NamedType> hidden = new HashSet<>();
        for (OperatorChoice choice : found) {
            hidden.addAll(choice.method().containingType().allInterfaces());
        }
        found.removeIf(choice -> hidden.contains(choice.method().containingType()));
        return found;
    }

    private void addForms(MethodSymbol method, boolean comparison, List<OperatorChoice> forms) {
        List<TypeSymbol> operands = TypeShapes.parameterTypes(method);
        TypeSymbol right = operands.size() > 1 ? operands.getLast() : null;
        OperatorChoice plain =
                new OperatorChoice(Kind.USER_DEFINED, operands.getFirst(), right, method.returnType(), method, false);
        forms.add(plain);
        operands.add(method.returnType());
        boolean lifts = !comparison || method.returnType().is(SpecialType.BOOL);
        for (TypeSymbol type : operands) {
            lifts &= TypeShapes.isPlainValueType(type) && !type.isRefLike();
        }
        if (lifts) {
            forms.add(predefined.lift(plain, comparison));
        }
    }

    private List<OperatorChoice> applicable(List<OperatorChoice> candidates, Operand left, Operand right) {
        List<OperatorChoice> applicable = new ArrayList<>();
        for (OperatorChoice candidate : candidates) {
            if (converts(left, candidate.left()) && (right == null || converts(right, candidate.right()))) {
                applicable.add(candidate);
            }
        }
        return applicable;
    }

    private boolean converts(Operand operand, TypeSymbol type) {
        return conversions.implicit(operand, type).exists();
    }

    private OperatorChoice best(List<OperatorChoice> applicable, Operand left, Operand right) {
        if (applicable.size() <= 1) {
            return applicable.isEmpty() ? OperatorChoice.NONE : applicable.getFirst();
        }
        OperatorChoice best = Betterness.best(applicable, (first, second) -> compare(first, second, left, right));
        return best == null ? OperatorChoice.AMBIGUOUS : best;
    }

    private int compare(OperatorChoice first, OperatorChoice second, Operand left, Operand right) {
        Betterness.Tally tally = new Betterness.Tally();
        tally.add(betterness.compareTargets(left, first.left(), second.left()));
        if (right != null) {
            tally.add(betterness.compareTargets(right, first.right(), second.right()));
        }
        if (!tally.isEmpty()) {
            return tally.result();
        }
        if (first.kind() == Kind.ENUM && second.kind() == Kind.ENUM) {
            // In e - 0 the zero could be either the enum or its underlying type, and Roslyn takes the latter.
            return Betterness.prefer(first.left() != first.right(), second.left() != second.right());
        }
        return first.left().isSameAs(second.left()) ? Betterness.prefer(second.lifted(), first.lifted()) : 0;
    }
}
