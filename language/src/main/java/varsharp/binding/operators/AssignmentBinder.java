package varsharp.binding.operators;

import java.util.List;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.context.Types;
import varsharp.binding.context.WrittenArgument;
import varsharp.binding.conversions.ConversionErrors;
import varsharp.binding.variables.PendingOperands;
import varsharp.binding.variables.RefAssignments;
import varsharp.binding.variables.VariableRules;
import varsharp.bound.Argument;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.resolution.Operand;
import varsharp.resolution.OperatorChoice;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Assignment;
import varsharp.syntax.Expr.Declaration;
import varsharp.syntax.Expr.Ref;
import varsharp.syntax.Expr.Tuple;

/** Simple, compound, ref and event assignment. */
public final class AssignmentBinder extends ExpressionTopic {

    private final BinaryBinder binaryBinder;
    private final ConversionErrors conversionErrors;
    private final DeconstructionBinder deconstructionBinder;
    private final InPlaceOperators inPlaceOperators;
    private final PendingOperands pendingOperands;
    private final VariableRules variableRules;
    private final RefAssignments refAssignments;

    public AssignmentBinder(
            BindingContext context,
            Operands operands,
            BinaryBinder binaryBinder,
            ConversionErrors conversionErrors,
            DeconstructionBinder deconstructionBinder,
            InPlaceOperators inPlaceOperators,
            PendingOperands pendingOperands,
            VariableRules variableRules,
            RefAssignments refAssignments) {
        super(context, operands);
        this.refAssignments = refAssignments;
        this.binaryBinder = binaryBinder;
        this.conversionErrors = conversionErrors;
        this.deconstructionBinder = deconstructionBinder;
        this.inPlaceOperators = inPlaceOperators;
        this.pendingOperands = pendingOperands;
        this.variableRules = variableRules;
    }

    public Expr bind(Assignment syntax, boolean resultIsUsed) {
        if (syntax.operator() == varsharp.syntax.BinaryOperator.COALESCE) {
            return coalescing(syntax);
        }
        if (syntax.operator() != null) {
            return compound(syntax, resultIsUsed);
        }
        Span span = syntax.span();
        if (syntax.target() instanceof Tuple || syntax.target() instanceof Declaration) {
            return deconstructionBinder.bind(span, syntax.target(), () -> operand(syntax.value()), resultIsUsed);
        }
        if (syntax.value() instanceof Ref ref) {
            return refAssignments.bind(span, value(syntax.target()), ref);
        }
        if (isUndeclared(syntax.target(), "_")) {
            return discard(syntax);
        }
        return assign(span, variableRules.checked(syntax.target(), VariableRules.Use.ASSIGN), operand(syntax.value()));
    }

    private Expr assign(Span span, Expr target, Term value) {
        Expr converted = convert(value, target.type());
        pendingOperands.checkPendingReference(target, span);
        return BoundNodes.assign(span, target, converted);
    }

    private Expr discard(Assignment syntax) {
        Term term = operand(syntax.value());
        if (term.type() == null ? !(term.operand() instanceof Operand.Choice) : term.isVoid()) {
            report(
                    term.type() == null ? BindingProblem.DISCARD_WITHOUT_TYPE : BindingProblem.VOID_ASSIGNED,
                    syntax.target().span());
            return abandon(syntax.span(), term);
        }
        Expr value = natural(term);
        return BoundNodes.assign(syntax.span(), new Expr.Discard(syntax.target().span(), value.type()), value);
    }

    private Expr compound(Assignment syntax, boolean resultIsUsed) {
        Span span = syntax.span();
        BinaryOperator operator = BinaryBinder.operatorOf(syntax.operator());
        Term left = term(syntax.target());
        if (left instanceof Term.Event use && (operator == BinaryOperator.ADD || operator == BinaryOperator.SUBTRACT)) {
            MethodSymbol accessor = operator == BinaryOperator.ADD
                    ? use.event().adder()
                    : use.event().remover();
            Expr value = convert(span, operand(syntax.value()), use.event().type(), false);
            List<Argument> handler = List.of(new Argument(0, RefKind.NONE, value));
            Expr receiver = use.receiver() == null ? null : variableRules.receiver(use.receiver(), accessor);
            return new Expr.Call(span, types().voidType(), receiver, accessor, handler, use.viaBase());
        }
        Expr target = variableRules.checked(left, VariableRules.Use.UPDATE);
        Term right = settled(operand(syntax.value()));
        Expr inPlace = inPlaceOperators.bind(
                span,
                syntax.operator().symbol() + "=",
                target,
                List.of(WrittenArgument.of(right)),
                () -> resolver()
                        .operators()
                        .binary(operator, Operand.of(target.type()), right.operand())
                        .exists(),
                resultIsUsed);
        if (inPlace != null) {
            return inPlace;
        }
        if (target.type().isDelegate()
                && (operator == BinaryOperator.ADD || operator == BinaryOperator.SUBTRACT)
                && !converts(right, target.type())) {
            return BoundNodes.invalid(span, target, convert(right, target.type()));
        }
        pendingOperands.checkPendingReference(target, span);
        LocalSymbol old = temporary(target.type(), target.span());
        Term current = Term.of(BoundNodes.read(old, target.span()));
        OperatorChoice choice = binaryBinder.choose(span, operator, "=", current, right);
        if (choice == null) {
            return abandon(span, Term.of(target), right);
        }
        // A predefined operator's result is narrowed back, provided that the right operand itself would fit.
        boolean narrows = choice.kind() != OperatorChoice.Kind.USER_DEFINED
                && !converts(Term.of(new Expr.Default(span, choice.result())), target.type());

        if (narrows
                && !operator.isShift()
                && !converts(right, target.type())
                && resolver()
                        .conversions()
                        .explicit(choice.result(), target.type())
                        .exists()) {
            conversionErrors.reportFailure(span, right, target.type(), false);
            return abandon(span, Term.of(target), right);
        }
        Expr result = binaryBinder.apply(span, operator, choice, current, right);
        boolean casts = narrows
                && resolver()
                        .conversions()
                        .explicit(choice.result(), target.type())
                        .exists();
        return new Expr.Update(
                span, target.type(), target, old, convert(span, Term.of(result), target.type(), casts), false);
    }

    private Expr coalescing(Assignment syntax) {
        Span span = syntax.span();
        Expr target = variableRules.checked(syntax.target(), VariableRules.Use.UPDATE);
        Term right = operandOrThrow(syntax.value());
        TypeSymbol type = target.type();
        if (Types.isPlainValueType(type) || !converts(right, type)) {
            report(BindingProblem.BINARY_OPERANDS, span, "??=", type, right.description());
            return abandon(span, Term.of(target), right);
        }
        TypeSymbol result = type.isNullable() && converts(right, type.stripNullable()) ? type.stripNullable() : type;
        return new Expr.CoalesceAssign(span, result, target, BoundNodes.retype(convert(right, result), type));
    }
}
