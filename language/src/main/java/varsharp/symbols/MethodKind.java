package varsharp.symbols;

/** What sort of function a {@link MethodSymbol} is. */
public enum MethodKind {
    ORDINARY,
    CONSTRUCTOR,
    STATIC_CONSTRUCTOR,
    FINALIZER,
    GETTER,
    SETTER,
    ADDER,
    REMOVER,
    OPERATOR,
    CONVERSION,
    DELEGATE_INVOKE,
    LAMBDA,
    LOCAL_FUNCTION
}
