package varsharp.binding.operators;

import java.util.List;
import varsharp.api.Span;
import varsharp.binding.calls.IndexBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.values.ConstantBinder;
import varsharp.binding.values.PredefinedConversions;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.bound.UnaryOperator;
import varsharp.diagnostics.BindingProblem;
import varsharp.resolution.ConstantFolder;
import varsharp.resolution.Operand;
import varsharp.resolution.OperatorChoice;
import varsharp.resolution.PrefixOperator;
import varsharp.symbols.Constant;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Literal;
import varsharp.syntax.Expr.Unary;

/** The operators with one operand. */
public final class UnaryBinder extends ExpressionTopic {

    private final BinaryBinder binaryBinder;
    private final ConstantBinder constantBinder;
    private final IndexBinder indexBinder;
    private final InPlaceOperators inPlaceOperators;
    private final PredefinedConversions predefinedConversions;
    private final VariableRules variableRules;

    public UnaryBinder(
            BindingContext context,
            Operands operands,
            BinaryBinder binaryBinder,
            ConstantBinder constantBinder,
            IndexBinder indexBinder,
            InPlaceOperators inPlaceOperators,
            PredefinedConversions predefinedConversions,
            VariableRules variableRules) {
        super(context, operands);
        this.binaryBinder = binaryBinder;
        this.constantBinder = constantBinder;
        this.indexBinder = indexBinder;
        this.inPlaceOperators = inPlaceOperators;
        this.predefinedConversions = predefinedConversions;
        this.variableRules = variableRules;
    }

    /** Whether the operator is {@code ++} or {@code --}. */
    public static boolean isStep(Unary syntax) {
        return switch (syntax.operator()) {
            case PRE_INCREMENT, PRE_DECREMENT, POST_INCREMENT, POST_DECREMENT -> true;
            default -> false;
        };
    }

    public Term bind(Unary syntax) {
        return switch (syntax.operator()) {
            case SUPPRESS_NULL -> term(syntax.operand());
            case FROM_END -> Term.of(indexBinder.fromEnd(syntax.span(), operand(syntax.operand())));
            case PLUS -> Term.of(compute(syntax, PrefixOperator.PLUS));
            case NEGATE -> Term.of(negate(syntax));
            case NOT -> Term.of(compute(syntax, PrefixOperator.NOT));
            case COMPLEMENT -> Term.of(compute(syntax, PrefixOperator.COMPLEMENT));
            case PRE_INCREMENT, PRE_DECREMENT, POST_INCREMENT, POST_DECREMENT -> Term.of(step(syntax, true));
        };
    }

    /** The least int and the least long are written as the negation of a literal that is too large for them. */
    private Expr negate(Unary syntax) {
        if (syntax.operand() instanceof Literal literal) {
            String digits = literal.span().text().replace("_", "");
            if (digits.equals("2147483648")) {
                return intLiteral(syntax.span(), Integer.MIN_VALUE);
            }
            if (digits.equals("9223372036854775808") || digits.equalsIgnoreCase("9223372036854775808L")) {
                return new Expr.Literal(syntax.span(), types().special(SpecialType.LONG), new Constant(Long.MIN_VALUE));
            }
        }
        return compute(syntax, PrefixOperator.NEGATE);
    }

    private OperatorChoice choose(Unary syntax, PrefixOperator operator, Term operand) {
        if (operand.isError()) {
            return null;
        }
        String symbol = syntax.operator().symbol();
        if (operand.operand() == Operand.Bare.DEFAULT) {
            report(BindingProblem.DEFAULT_WITHOUT_TYPE, operand.span());
            return null;
        }
        if (operand.type() == null) {
            report(
                    operand instanceof Term.Pending
                            ? BindingProblem.OPERATOR_ON_TYPELESS
                            : BindingProblem.UNARY_OPERAND,
                    syntax.span(),
                    symbol,
                    operand.description());
            return null;
        }
        OperatorChoice choice = new ExtensionOperators(context).unary(operator, operand.operand());
        if (!choice.exists()) {
            boolean ambiguous = choice.kind() == OperatorChoice.Kind.AMBIGUOUS;
            report(
                    ambiguous ? BindingProblem.AMBIGUOUS_UNARY : BindingProblem.UNARY_OPERAND,
                    syntax.span(),
                    symbol,
                    operand.description());
        }
        return choice.exists() ? choice : null;
    }

    private Expr compute(Unary syntax, PrefixOperator operator) {
        Span span = syntax.span();
        Term term = settled(operand(syntax.operand()));
        OperatorChoice choice = choose(syntax, operator, term);
        if (choice == null) {
            return operator == PrefixOperator.NOT && term.isError()
                    ? BoundNodes.not(natural(term))
                    : abandon(span, term);
        }
        Expr operand = convert(term, choice.left());
        if (choice.kind() == OperatorChoice.Kind.USER_DEFINED) {
            return userDefined(span, choice, operand);
        }
        if (choice.kind() == OperatorChoice.Kind.ENUM) {
            // The complement of a narrow enum never overflows.
            return context.within(context.scope().withOverflow(false), () -> {
                Expr wide = predefinedConversions.predefined(span, operand, binaryBinder.promoted(operand.type()));
                return predefinedConversions.predefined(span, primitive(span, operator, wide), choice.result());
            });
        }
        return primitive(span, operator, operand);
    }

    private Expr primitive(Span span, PrefixOperator written, Expr operand) {
        TypeSymbol type = operand.type();
        Constant constant = BoundNodes.constantOf(operand);
        if (written == PrefixOperator.PLUS) {
            return constant != null
                    ? new Expr.Literal(span, type, constant)
                    : new Expr.Convert(span, type, operand, false);
        }
        UnaryOperator operator = UnaryOperator.valueOf(written.name());
        try {
            Constant folded = constant == null
                    ? null
                    : ConstantFolder.unary(
                            operator, type, constant, context.scope().checksConstants());
            return folded != null
                    ? new Expr.Literal(span, type, folded)
                    : new Expr.Unary(
                            span, type, operator, operand, context.scope().isChecked());
        } catch (ConstantFolder.Failure failure) {
            return constantBinder.failed(span, failure, type);
        }
    }

    private Expr userDefined(Span span, OperatorChoice choice, Expr operand) {
        checkObsolete(choice.method(), span);
        return choice.lifted()
                ? predefinedConversions.lifted(
                        span,
                        operand,
                        choice.result(),
                        value -> BoundNodes.call(span, null, inContext(choice.method()), value))
                : BoundNodes.call(span, null, inContext(choice.method()), operand);
    }

    public Expr step(Unary syntax, boolean resultIsUsed) {
        Span span = syntax.span();
        String symbol = syntax.operator().symbol();
        PrefixOperator operator = symbol.equals("++") ? PrefixOperator.INCREMENT : PrefixOperator.DECREMENT;
        boolean yieldsOld = syntax.operand().span().start() == span.start();
        Expr target = variableRules.checked(syntax.operand(), VariableRules.Use.STEP);
        // An in-place operator cannot give the old value. A lambda that is only this step may not need it.
        boolean needsOld = yieldsOld && resultIsUsed;
        boolean isLambdaBody = function().isLambda()
                && !function().expressions().isEmpty()
                && function().expressions().getFirst() == syntax;
        if (!needsOld
                || (isLambdaBody
                        && !new ExtensionOperators(context)
                                .unary(operator, Operand.of(target.type()))
                                .exists())) {
            Expr inPlace = inPlaceOperators.bind(
                    span,
                    symbol,
                    target,
                    List.of(),
                    () -> resolver()
                            .operators()
                            .unary(operator, Operand.of(target.type()))
                            .exists(),
                    resultIsUsed && !needsOld);
            if (inPlace != null) {
                return inPlace;
            }
        }
        OperatorChoice choice = choose(syntax, operator, Term.of(target));
        if (choice == null) {
            return BoundNodes.invalid(span, target);
        }
        LocalSymbol old = temporary(target.type(), target.span());
        Expr operand = convert(BoundNodes.read(old, target.span()), choice.left());
        Expr stepped = choice.kind() == OperatorChoice.Kind.USER_DEFINED
                ? userDefined(span, choice, operand)
                : binaryBinder.onUnderlyingType(
                        span,
                        operator == PrefixOperator.INCREMENT ? BinaryOperator.ADD : BinaryOperator.SUBTRACT,
                        operand,
                        intLiteral(span, 1),
                        choice.result());
        return new Expr.Update(span, target.type(), target, old, convert(stepped, target.type()), yieldsOld);
    }
}
