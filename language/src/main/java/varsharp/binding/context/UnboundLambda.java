package varsharp.binding.context;

import varsharp.bound.Expr;
import varsharp.resolution.Operand;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;

/** A lambda or anonymous method that waits for its delegate type. */
public non-sealed interface UnboundLambda extends Term, Operand.Lambda {
    @Override
    default TypeSymbol type() {
        return null;
    }

    /** Whether the body had errors with all the parameter types that were tried; {@link #abandon} reports them. */
    boolean alwaysFails();

    /** Converts to a delegate type, or to an expression tree type, whose object just holds the delegate. */
    Expr convertTo(NamedType target);

    /** Reports why this argument does not convert to its parameter's type. */
    void explainMismatch(TypeSymbol expected);

    /** Gives up on a delegate type, and reports the errors that the body has whatever that type might be. */
    Expr abandon();
}
