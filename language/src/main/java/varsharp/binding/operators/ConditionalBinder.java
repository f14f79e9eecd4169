package varsharp.binding.operators;

import java.util.List;
import java.util.function.Function;
import varsharp.api.Span;
import varsharp.binding.calls.CallBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.resolution.Operand;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Binary;
import varsharp.syntax.Expr.Conditional;
import varsharp.syntax.Expr.ConditionalAccess;
import varsharp.syntax.Expr.Ref;
import varsharp.syntax.Syntax;

/** The operators that choose what to evaluate: {@code ?:}, {@code ??} and {@code ?.}. */
public final class ConditionalBinder extends ExpressionTopic {
    private Expr receiver;

    private final CallBinder callBinder;
    private final ConditionBinder conditionBinder;
    private final VariableRules variableRules;

    public ConditionalBinder(
            BindingContext context,
            Operands operands,
            CallBinder callBinder,
            ConditionBinder conditionBinder,
            VariableRules variableRules) {
        super(context, operands);
        this.callBinder = callBinder;
        this.conditionBinder = conditionBinder;
        this.variableRules = variableRules;
    }

    public Term bind(Conditional syntax) {
        Span span = syntax.span();
        Expr condition = conditionBinder.condition(syntax.condition());
        if (syntax.whenTrue() instanceof Ref || syntax.whenFalse() instanceof Ref) {
            return Term.of(byRef(syntax, condition));
        }
        Term whenTrue = operandOrThrow(syntax.whenTrue());
        Term whenFalse = operandOrThrow(syntax.whenFalse());
        TypeSymbol common = commonType(whenTrue, whenFalse);
        Function<TypeSymbol, Expr> finish = type -> {
            Expr first = convert(whenTrue, type);
            Expr second = convert(whenFalse, type);
            if (condition instanceof Expr.Literal test
                    && first instanceof Expr.Literal yes
                    && second instanceof Expr.Literal no) {
                Expr.Literal chosen = (Boolean) test.constant().value() ? yes : no;
                return new Expr.Literal(span, type, chosen.constant(), chosen.isComputed());
            }
            return new Expr.Conditional(span, type, condition, first, second, false);
        };
        if (common != null) {
            return Term.of(finish.apply(common));
        }
        Runnable typeless = () ->
                report(BindingProblem.CONDITIONAL_WITHOUT_TYPE, span, whenTrue.description(), whenFalse.description());
        return pending(
                span, new Operand.Choice(null, List.of(whenTrue.operand(), whenFalse.operand())), typeless, finish);
    }

    /** The type of one arm to which the other converts; if each converts to the other's, the wider type. */
    private TypeSymbol commonType(Term first, Term second) {
        if (first.isError() || second.isError()) {
            return PseudoType.ERROR;
        }
        boolean toFirst = hasValue(first) && converts(second, first.type());
        boolean toSecond = hasValue(second) && converts(first, second.type());
        if (toFirst && toSecond) {
            return resolver().inference().bestCommonType(List.of(Operand.of(first.type()), Operand.of(second.type())));
        }
        return toFirst ? first.type() : toSecond ? second.type() : null;
    }

    private static boolean hasValue(Term term) {
        return term.type() != null && !term.type().isVoid();
    }

    /** The best type among some values, if they all convert to it; otherwise null. */
    public TypeSymbol commonType(List<Operand> values) {
        for (Operand value : values) {
            if (value.type() != null && value.type().isError()) {
                return PseudoType.ERROR;
            }
        }
        TypeSymbol best = resolver().inference().bestCommonType(values);
        for (Operand value : values) {
            if (best == null
                    || best.isVoid()
                    || !resolver().conversions().implicit(value, best).exists()) {
                return null;
            }
        }
        return best;
    }

    private Expr byRef(Conditional syntax, Expr condition) {
        Expr whenTrue = refArm(syntax.whenTrue());
        Expr whenFalse = refArm(syntax.whenFalse());
        if (!whenTrue.type().isSameAs(whenFalse.type())) {
            report(BindingProblem.REF_CONDITIONAL_TYPES, whenFalse.span(), whenTrue.type(), whenFalse.type());
            return BoundNodes.invalid(syntax.span(), condition, whenTrue, whenFalse);
        }
        return new Expr.Conditional(syntax.span(), whenTrue.type(), condition, whenTrue, whenFalse, true);
    }

    private Expr refArm(Syntax syntax) {
        if (syntax instanceof Ref ref) {
            return variableRules.alias(ref.operand(), RefKind.IN, null);
        }
        report(BindingProblem.REF_CONDITIONAL_MIXED, syntax.span());
        return abandon(syntax.span(), operandOrThrow(syntax));
    }

    Expr coalesce(Binary syntax) {
        Span span = syntax.span();
        Term left = settled(operand(syntax.left()));
        Term right = operandOrThrow(syntax.right());
        if (left.operand() == Operand.Bare.DEFAULT) {
            left = Term.of(natural(left));
        }
        if (left.isError() || right.isError()) {
            return abandon(span, left, right);
        }
        if (left.isNull() && hasValue(right) && Types.acceptsNull(right.type())) {
            left = Term.of(convert(left, right.type()));
        }
        TypeSymbol result =
                hasValue(left) && !Types.isPlainValueType(left.type()) ? coalescedType(left.type(), right) : null;
        if (result == null) {
            report(BindingProblem.BINARY_OPERANDS, span, "??", left.description(), right.description());
            return abandon(span, left, right);
        }
        LocalSymbol present = temporary(left.type().stripNullable(), left.span());
        return new Expr.Coalesce(
                span,
                result,
                natural(left),
                present,
                convert(BoundNodes.read(present, left.span()), result),
                convert(right, result));
    }

    private TypeSymbol coalescedType(TypeSymbol left, Term right) {
        if (converts(right, left.stripNullable())) {
            return left.stripNullable();
        }
        if (converts(right, left)) {
            return left;
        }
        return hasValue(right)
                        && resolver()
                                .conversions()
                                .implicit(left.stripNullable(), right.type())
                                .exists()
                ? right.type()
                : null;
    }

    /** The value that the innermost {@code ?.} has found not to be null. */
    public Expr receiver() {
        return receiver;
    }

    public Expr access(ConditionalAccess syntax) {
        Span span = syntax.span();
        Term term = operand(syntax.target());
        Expr target;
        if (hasValue(term) && !Types.isPlainValueType(term.type())) {
            target = natural(term);
        } else {
            report(BindingProblem.UNARY_OPERAND, syntax.operatorSpan(), "?", term.description());
            target = abandon(span, term);
        }
        LocalSymbol present = temporary(target.type().stripNullable(), target.span());
        Expr outer = receiver;
        receiver = BoundNodes.read(present, target.span());
        if (target.type().isNullable() && syntax.whenNotNull() instanceof varsharp.syntax.Expr.Assignment) {
            // What a nullable holds is a value, so its fields cannot be assigned.
            receiver = new Expr.Convert(target.span(), receiver.type(), receiver, false);
        }
        Term rest = operand(syntax.whenNotNull());
        receiver = outer;
        if (rest instanceof Term.Methods group) {
            return BoundNodes.invalid(
                    span, target, error(BindingProblem.UNARY_OPERAND, syntax.operatorSpan(), "?", group.description()));
        }
        Expr access = natural(rest);
        TypeSymbol type = access.type();
        if (type.isError()) {
            return BoundNodes.invalid(span, target, access);
        }
        if (callBinder.omits(access)) {
            return access;
        }
        if (!type.isVoid() && !Types.acceptsNull(type) && (!type.isValueType() || type.isRefLike())) {
            // Such a type has no nullable form, so the access can only be made for its effect.
            type = types().voidType();
        } else if (Types.isPlainValueType(type)) {
            type = types().nullable(type);
        }
        return new Expr.NullConditional(
                span,
                type,
                target.type().isNullable() ? target : variableRules.sharedReceiver(target),
                present,
                access);
    }
}
