package varsharp.runtime;

import varsharp.symbols.MethodSymbol;

/** How the runtime reaches code; the lowering implements it. Call it under the {@link SymbolLock}. */
public interface Linker {
    /** The function for a closed method, without dispatch. */
    Function function(MethodSymbol method);

    /** The function that a virtual or interface call runs on an object of the type. */
    Function implementation(RuntimeType type, MethodSymbol method);
}
