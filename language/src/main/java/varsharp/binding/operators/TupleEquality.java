package varsharp.binding.operators;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Span;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.values.TupleBinder;
import varsharp.bound.BinaryOperator;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.resolution.Operand;
import varsharp.resolution.PrefixOperator;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.TypeSymbol;

/** {@code ==} or {@code !=} on two tuples: evaluates every element first, then compares them in order. */
final class TupleEquality extends ExpressionTopic {
    private final Span span;
    private final BinaryOperator operator;
    private final boolean isEqual;
    private final Map<LocalSymbol, Expr> evaluated = new LinkedHashMap<>();

    private final BinaryBinder binaryBinder;
    private final ConditionBinder conditionBinder;

    TupleEquality(
            BindingContext context,
            Operands operands,
            BinaryBinder binaryBinder,
            ConditionBinder conditionBinder,
            Span span,
            BinaryOperator operator) {
        super(context, operands);
        this.binaryBinder = binaryBinder;
        this.conditionBinder = conditionBinder;
        this.span = span;
        this.operator = operator;
        this.isEqual = operator == BinaryOperator.EQUAL;
    }

    static boolean applies(Term left, Term right) {
        return TupleBinder.isTuple(left)
                ? TupleBinder.isTuple(right) || isDefaultOf(right, left)
                : TupleBinder.isTuple(right) && isDefaultOf(left, right);
    }

    private static boolean isDefaultOf(Term term, Term tuple) {
        return term.operand() == Operand.Bare.DEFAULT && tuple.type() != null;
    }

    Expr bind(Term left, Term right) {
        Term first = evaluate(left);
        Term second = evaluate(right);
        Expr result = compare(first, second);
        for (LocalSymbol temporary : new ArrayList<>(evaluated.keySet()).reversed()) {
            result = new Expr.Let(span, result.type(), temporary, evaluated.get(temporary), false, result);
        }
        return result;
    }

    private Term evaluate(Term term) {
        if (term instanceof Term.TupleLiteral literal) {
            List<Term> elements = new ArrayList<>();
            for (Term element : literal.elements()) {
                elements.add(evaluate(element));
            }
            return new Term.TupleLiteral(literal.span(), literal.type(), elements, literal.names());
        }
        if (term.type() == null) {
            return term;
        }
        Expr value = natural(term);
        if (value instanceof Expr.Literal) {
            return Term.of(value);
        }
        LocalSymbol temporary = temporary(value.type(), value.span());
        evaluated.put(temporary, value);
        return Term.of(BoundNodes.read(temporary, value.span()));
    }

    private Expr compare(Term left, Term right) {
        if (!applies(left, right)) {
            Term compared = Term.of(binaryBinder.apply(span, operator, left, right));
            return isEqual
                    ? BoundNodes.not(conditionBinder.truth(compared, PrefixOperator.FALSE))
                    : conditionBinder.truth(compared, PrefixOperator.TRUE);
        }
        if (isDefaultOf(left, right) || isDefaultOf(right, left)) {
            TypeSymbol type = left.type() != null ? left.type() : right.type();
            Term zero = Term.of(new Expr.Default(span, type));
            return left.type() != null ? compare(left, zero) : compare(zero, right);
        }
        List<Term> first = elements(left);
        List<Term> second = elements(right);
        if (first.size() != second.size()) {
            report(BindingProblem.TUPLE_SIZES_DIFFER, span, first.size(), second.size());
            return abandon(span, left, right);
        }
        Expr all = compare(first.getFirst(), second.getFirst());
        for (int i = 1; i < first.size(); i++) {
            all = BoundNodes.logical(span, isEqual, all, compare(first.get(i), second.get(i)));
        }
        if (!left.isNullable() && !right.isNullable()) {
            return all;
        }
        Expr withNull = new Expr.Binary(span, types().boolType(), operator, isEmpty(left), isEmpty(right), false);
        return BoundNodes.conditional(
                span, BoundNodes.logical(span, false, isEmpty(left), isEmpty(right)), withNull, all);
    }

    private List<Term> elements(Term tuple) {
        return tuple instanceof Term.TupleLiteral literal
                ? literal.elements()
                : TupleBinder.elements(BoundNodes.unwrap(natural(tuple)));
    }

    private Expr isEmpty(Term tuple) {
        return tuple.isNullable() ? isNull(natural(tuple)) : boolLiteral(span, false);
    }
}
