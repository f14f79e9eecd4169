package varsharp.binding.operators;

import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.bound.Expr;
import varsharp.resolution.OperatorChoice;
import varsharp.resolution.PrefixOperator;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Syntax;

/** The conditions of statements and of {@code ?:}. */
public final class ConditionBinder extends ExpressionTopic {

    public ConditionBinder(BindingContext context, Operands operands) {
        super(context, operands);
    }

    /** Binds the condition of a statement or of {@code ?:}. */
    public Expr condition(Syntax syntax) {
        return truth(operand(syntax), PrefixOperator.TRUE);
    }

    /** Tests a value with its conversion to bool, or else with its operator {@code true} or {@code false}. */
    Expr truth(Term term, PrefixOperator test) {
        TypeSymbol bool = types().boolType();
        if (term.type() != null && term.type() != bool && !converts(term, bool)) {
            OperatorChoice choice = new ExtensionOperators(context).unary(test, term.operand());
            if (choice.kind() == OperatorChoice.Kind.USER_DEFINED && !choice.lifted()) {
                return BoundNodes.call(term.span(), null, choice.method(), convert(term, choice.left()));
            }
        }
        Expr value = convert(term, bool);
        return test == PrefixOperator.TRUE ? value : BoundNodes.not(value);
    }
}
