package varsharp.binding.operators;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.values.ConstantBinder;
import varsharp.binding.values.PredefinedConversions;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.lookup.LackingPart;
import varsharp.resolution.ConstantFolder;
import varsharp.resolution.Operand;
import varsharp.resolution.OperatorChoice;
import varsharp.resolution.PrefixOperator;
import varsharp.symbols.Constant;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PseudoType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Binary;

/** The operators with two operands. */
public final class BinaryBinder extends ExpressionTopic {

    private final ConditionBinder conditionBinder;
    private final ConditionalBinder conditionalBinder;
    private final ConstantBinder constantBinder;
    private final PredefinedConversions predefinedConversions;

    public BinaryBinder(
            BindingContext context,
            Operands operands,
            ConditionBinder conditionBinder,
            ConditionalBinder conditionalBinder,
            ConstantBinder constantBinder,
            PredefinedConversions predefinedConversions) {
        super(context, operands);
        this.conditionBinder = conditionBinder;
        this.conditionalBinder = conditionalBinder;
        this.constantBinder = constantBinder;
        this.predefinedConversions = predefinedConversions;
    }

    /** {@code &&} and {@code ||} give the operators that they are resolved by. */
    public static BinaryOperator operatorOf(varsharp.syntax.BinaryOperator written) {
        return switch (written) {
            case CONDITIONAL_AND -> BinaryOperator.AND;
            case CONDITIONAL_OR -> BinaryOperator.OR;
            case UNSIGNED_SHIFT_RIGHT -> BinaryOperator.SHIFT_RIGHT_UNSIGNED;
            default -> BinaryOperator.valueOf(written.name());
        };
    }

    private static String symbolOf(BinaryOperator operator) {
        return operator == BinaryOperator.SHIFT_RIGHT_UNSIGNED
                ? ">>>"
                : varsharp.syntax.BinaryOperator.valueOf(operator.name()).symbol();
    }

    public Expr bind(Binary syntax) {
        return switch (syntax.operator()) {
            case COALESCE -> conditionalBinder.coalesce(syntax);
            case CONDITIONAL_AND, CONDITIONAL_OR ->
                logical(syntax, settled(operand(syntax.left())), settled(operand(syntax.right())));
            default ->
                apply(syntax.span(), operatorOf(syntax.operator()), operand(syntax.left()), operand(syntax.right()));
        };
    }

    public Expr apply(Span span, BinaryOperator operator, Term first, Term second) {
        Term left = settled(first);
        Term right = settled(second);
        if (operator.isEquality() && TupleEquality.applies(left, right)) {
            return new TupleEquality(context, operands, this, conditionBinder, span, operator).bind(left, right);
        }
        OperatorChoice choice = choose(span, operator, "", left, right);
        return choice == null ? abandon(span, left, right) : apply(span, operator, choice, left, right);
    }

    /** Null after an error. The suffix completes the operator as it was written. */
    OperatorChoice choose(Span span, BinaryOperator operator, String suffix, Term left, Term right) {
        if (left.isError() || right.isError()) {
            return null;
        }
        for (Term term : List.of(left, right)) {
            if (term.operand() == Operand.Bare.NEW
                    || (term.operand() == Operand.Bare.DEFAULT && !operator.isEquality())) {
                report(BindingProblem.OPERATOR_ON_TYPELESS, span, symbolOf(operator) + suffix, term.description());
                return null;
            }
        }
        OperatorChoice choice = new ExtensionOperators(context).binary(operator, left.operand(), right.operand());
        if (choice.kind() == OperatorChoice.Kind.USER_DEFINED) {
            checkObsolete(choice.method(), span);
        }
        if (choice.exists()) {
            return choice;
        }
        Term other =
                left.operand() == Operand.Bare.DEFAULT ? right : right.operand() == Operand.Bare.DEFAULT ? left : null;
        if (other != null && other.operand() == Operand.Bare.DEFAULT) {
            report(BindingProblem.DEFAULTS_COMPARED, span);
            return null;
        }
        if (other != null && other.type() instanceof TypeParameter) {
            report(BindingProblem.DEFAULT_COMPARED, span, other.type());
            return null;
        }
        checkLacking(left.type(), LackingPart.operator(symbolOf(operator)), span);
        boolean ambiguous = choice.kind() == OperatorChoice.Kind.AMBIGUOUS;
        report(
                ambiguous ? BindingProblem.AMBIGUOUS_OPERATOR : BindingProblem.BINARY_OPERANDS,
                span,
                symbolOf(operator) + suffix,
                left.description(),
                right.description());
        return null;
    }

    public Expr apply(Span span, BinaryOperator operator, OperatorChoice choice, Term left, Term right) {
        if (choice.kind() == OperatorChoice.Kind.CONCATENATION) {
            return concatenate(span, part(left, choice.left()), part(right, choice.right()));
        }
        if (choice.kind() == OperatorChoice.Kind.NULL_TEST) {
            return equality(operator, new Expr.IsNull(span, types().boolType(), natural(left.isNull() ? right : left)));
        }
        Expr first = convert(left, choice.left());
        Expr second = convert(right, choice.right());
        if (first.type().isError() || second.type().isError()) {
            return BoundNodes.invalid(span, first, second);
        }
        return switch (choice.kind()) {
            case PRIMITIVE -> primitive(span, operator, first, second, choice.result());
            case ENUM -> onUnderlyingType(span, operator, first, second, choice.result());
            case USER_DEFINED ->
                choice.lifted()
                        ? lifted(span, operator, choice, first, second)
                        : BoundNodes.call(span, null, inContext(choice.method()), first, second);
            case DELEGATE ->
                operator.isEquality()
                        ? compare(span, operator, choice, first, second)
                        : combineDelegates(span, operator == BinaryOperator.ADD, first, second);
            default -> compare(span, operator, choice, first, second);
        };
    }

    private static Expr equality(BinaryOperator operator, Expr equal) {
        return operator == BinaryOperator.EQUAL ? equal : BoundNodes.not(equal);
    }

    private Expr primitive(Span span, BinaryOperator operator, Expr left, Expr right, TypeSymbol result) {
        Constant first = BoundNodes.constantOf(left);
        Constant second = BoundNodes.constantOf(right);
        try {
            Constant folded = first == null || second == null
                    ? null
                    : ConstantFolder.binary(
                            operator,
                            left.type(),
                            first,
                            second,
                            context.scope().checksConstants());
            return folded != null
                    ? new Expr.Literal(
                            span, result, folded, !(left.type().is(SpecialType.BOOL) && operator.isEquality()))
                    : new Expr.Binary(
                            span, result, operator, left, right, context.scope().isChecked());
        } catch (ConstantFolder.Failure failure) {
            return constantBinder.failed(span, failure, result);
        }
    }

    /** The type, at least as wide as int, in which values of a number or enum type are computed. */
    TypeSymbol promoted(TypeSymbol type) {
        TypeSymbol number = type.stripNullable().stripEnum();
        TypeSymbol wide = number.special().isIntegral() && number.special().compareTo(SpecialType.INT) < 0
                ? types().intType()
                : number;
        return type.isNullable() ? types().nullable(wide) : wide;
    }

    /** Computes on enums or narrow numbers in their promoted type, and converts the result back. */
    Expr onUnderlyingType(Span span, BinaryOperator operator, Expr left, Expr right, TypeSymbol result) {
        TypeSymbol wide = promoted(left.type());
        Expr first = predefinedConversions.predefined(left.span(), left, wide);
        Expr second = predefinedConversions.predefined(right.span(), right, wide);
        return predefinedConversions.predefined(
                span, primitive(span, operator, first, second, operator.isComparison() ? result : wide), result);
    }

    /** Equality of references, strings or delegates. */
    private Expr compare(Span span, BinaryOperator operator, OperatorChoice choice, Expr left, Expr right) {
        TypeSymbol bool = types().boolType();
        if (left instanceof Expr.Literal first && right instanceof Expr.Literal second) {
            return boolLiteral(
                    span,
                    Objects.equals(first.constant().value(), second.constant().value())
                            == (operator == BinaryOperator.EQUAL));
        }
        if (BoundNodes.isNullLiteral(left) || BoundNodes.isNullLiteral(right)) {
            Expr tested = BoundNodes.isNullLiteral(left) ? right : left;
            if (tested instanceof Expr.Convert widened && widened.type().is(SpecialType.OBJECT)) {
                tested = widened.operand();
            }
            return equality(operator, new Expr.IsNull(span, bool, tested));
        }
        if (choice.kind() == OperatorChoice.Kind.REFERENCE_EQUALITY) {
            return new Expr.Binary(span, bool, operator, left, right, false);
        }
        NamedType owner = choice.kind() == OperatorChoice.Kind.DELEGATE
                ? types().special(SpecialType.DELEGATE)
                : types().stringType();
        MethodSymbol method = owner.method(operator == BinaryOperator.EQUAL ? "op_Equality" : "op_Inequality", 2);
        return BoundNodes.call(span, null, method, BoundNodes.retype(left, owner), BoundNodes.retype(right, owner));
    }

    private Expr combineDelegates(Span span, boolean adds, Expr left, Expr right) {
        NamedType delegate = types().special(SpecialType.DELEGATE);
        MethodSymbol method = delegate.method(adds ? "Combine" : "Remove", 2);
        return BoundNodes.retype(
                BoundNodes.call(
                        span, null, method, BoundNodes.retype(left, delegate), BoundNodes.retype(right, delegate)),
                left.type());
    }

    private Expr part(Term term, TypeSymbol parameterType) {
        return parameterType.is(SpecialType.OBJECT) && term.type() != null
                ? natural(term)
                : convert(term, parameterType);
    }

    private Expr concatenate(Span span, Expr left, Expr right) {
        String first = textOf(left);
        String second = textOf(right);
        if (first != null && second != null) {
            return constantBinder.joined(span, first + second);
        }
        // The chain's list is handed on and grown, so that a long chain takes linear time.
        List<Expr> parts = left instanceof Expr.Concat chain ? chain.parts() : new ArrayList<>(List.of(left));
        parts.add(right);
        return new Expr.Concat(span, types().stringType(), parts);
    }

    /** The text of a constant string, empty for null; null for any other expression. */
    public static String textOf(Expr expr) {
        return expr instanceof Expr.Literal literal && literal.type().is(SpecialType.STRING)
                ? Objects.toString(literal.constant().value(), "")
                : null;
    }

    private Expr lifted(Span span, BinaryOperator operator, OperatorChoice choice, Expr left, Expr right) {
        return let(
                left,
                first -> let(right, second -> {
                    Expr call = BoundNodes.retype(
                            BoundNodes.call(
                                    span,
                                    null,
                                    inContext(choice.method()),
                                    BoundNodes.unwrap(first),
                                    BoundNodes.unwrap(second)),
                            choice.result());
                    Expr withNull = operator.isEquality()
                            ? equality(operator, BoundNodes.logical(span, true, isNull(first), isNull(second)))
                            : operator.isComparison()
                                    ? boolLiteral(span, false)
                                    : BoundNodes.nullOf(span, choice.result());
                    return BoundNodes.conditional(
                            span, BoundNodes.logical(span, false, isNull(first), isNull(second)), withNull, call);
                }));
    }

    private Expr logical(Binary syntax, Term left, Term right) {
        Span span = syntax.span();
        BinaryOperator operator = operatorOf(syntax.operator());
        boolean isAnd = operator == BinaryOperator.AND;
        TypeSymbol bool = types().boolType();
        if (left.type() != bool || right.type() != bool) {
            OperatorChoice choice = choose(span, operator, symbolOf(operator), left, right);
            if (choice != null && choice.kind() == OperatorChoice.Kind.USER_DEFINED) {
                return userLogical(span, operator, choice, left, right);
            }
            if (choice == null || choice.result() != bool) {
                if (choice != null) {
                    report(
                            BindingProblem.BINARY_OPERANDS,
                            span,
                            syntax.operator().symbol(),
                            left.description(),
                            right.description());
                }
                return new Expr.Logical(span, PseudoType.ERROR, isAnd, leniently(left), leniently(right));
            }
        }
        Expr first = convert(left, bool);
        Expr second = convert(right, bool);
        if (first instanceof Expr.Literal known && second instanceof Expr.Literal other) {
            return new Expr.Literal(
                    span, bool, (Boolean) known.constant().value() == isAnd ? other.constant() : known.constant());
        }
        return new Expr.Logical(span, bool, isAnd, first, second);
    }

    /** Keeps a sound operand of a failed {@code &&}, so that the variables it assigns when true stay assigned. */
    private Expr leniently(Term term) {
        return term instanceof Term.Value value ? value.expr() : abandon(term.span(), term);
    }

    private Expr userLogical(Span span, BinaryOperator operator, OperatorChoice choice, Term left, Term right) {
        TypeSymbol type = choice.result();
        boolean isAnd = operator == BinaryOperator.AND;
        OperatorChoice decides = new ExtensionOperators(context)
                .unary(isAnd ? PrefixOperator.FALSE : PrefixOperator.TRUE, Operand.of(type));
        if (!type.isSameAs(choice.left()) || !type.isSameAs(choice.right())) {
            report(BindingProblem.SHORT_CIRCUIT_SIGNATURE, span, choice.method());
        } else if (decides.kind() != OperatorChoice.Kind.USER_DEFINED) {
            report(BindingProblem.SHORT_CIRCUIT_NEEDS_TRUTH, span, type);
        } else {
            return let(
                    convert(left, type),
                    first -> BoundNodes.conditional(
                            span,
                            BoundNodes.call(span, null, decides.method(), convert(first, decides.left())),
                            first,
                            apply(span, operator, choice, Term.of(first), right)));
        }
        return abandon(span, left, right);
    }
}
