package varsharp.binding.lambdas;

import varsharp.binding.context.BindingContext;
import varsharp.binding.context.Term;
import varsharp.binding.context.Topic;
import varsharp.binding.statements.FunctionBinder;
import varsharp.binding.statements.JumpBinder;
import varsharp.binding.values.ConstantBinder;

/** Makes the term of a lambda or anonymous method, whose body waits for a delegate type. */
public final class LambdaBinder extends Topic {

    private final ConstantBinder constantBinder;
    private final ExpressionTreeRules expressionTreeRules;
    private final FunctionBinder functionBinder;
    private final JumpBinder jumpBinder;

    public LambdaBinder(
            BindingContext context,
            ConstantBinder constantBinder,
            ExpressionTreeRules expressionTreeRules,
            FunctionBinder functionBinder,
            JumpBinder jumpBinder) {
        super(context);
        this.constantBinder = constantBinder;
        this.expressionTreeRules = expressionTreeRules;
        this.functionBinder = functionBinder;
        this.jumpBinder = jumpBinder;
    }

    public Term bind(varsharp.syntax.Expr.Lambda syntax) {
        return new LambdaTerm(context, constantBinder, expressionTreeRules, functionBinder, jumpBinder, syntax);
    }
}
