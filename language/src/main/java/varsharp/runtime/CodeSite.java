package varsharp.runtime;

import varsharp.api.Span;
import varsharp.symbols.MethodSymbol;

/** A point in the running code, as a stack trace names it. */
public interface CodeSite {
    /** The statement, or null. */
    Span statementSpan();

    /** The function, or null in the interpreter's own glue. */
    MethodSymbol function();
}
