package varsharp.runtime;

import varsharp.symbols.MethodSymbol;

/** What the lowering and an {@link Observer} must agree on about iterators. */
public final class Iterators {
    private Iterators() {}

    /**
     * Whether, in an observed program, the call of a method that can be suspended enters its body and suspends it at once.
     * That makes an iterator's parameters exist from the call.
     */
    public static boolean startsAtCall(MethodSymbol method) {
        return !method.isLibrary() && !method.isAsync() && !method.parameters().isEmpty();
    }
}
