package varsharp.runtime;

import varsharp.symbols.MethodSymbol;

/** A virtual or interface method, with its place in every {@link MethodTable}. */
public record Selector(MethodSymbol method, int index) {}
