package varsharp.bound;

import varsharp.symbols.RefKind;

/**
 * An argument, converted to its parameter's type. A list of them is in the order of evaluation and has exactly one for
 * each parameter: defaults are filled in and a {@code params} array is made.
 *
 * @param refKind the parameter's; an {@code in} argument that is not a variable is passed in a temporary
 */
public record Argument(int parameterIndex, RefKind refKind, Expr value) {}
