package varsharp.symbols;

/** What {@code scoped} promises a caller, which an override, an implementation or a delegate's target must keep. */
public final class ScopePromises {
    private ScopePromises() {}

    /** The first parameter that is less scoped than its promise, where the method has a way to let it out; or null. */
    public static ParameterSymbol broken(MethodSymbol promised, MethodSymbol actual) {
        int skipped = actual.parameters().size() - promised.parameters().size();
        for (int i = 0; skipped >= 0 && i < promised.parameters().size(); i++) {
            ParameterSymbol own = actual.parameters().get(i + skipped);
            if (freedom(own) > freedom(promised.parameters().get(i)) && hasWayOut(promised)) {
                return own;
            }
        }
        return null;
    }

    /** 0 for what stays in the call, 1 for the usual, and 2 for a ref that may be stored in another argument. */
    private static int freedom(ParameterSymbol parameter) {
        boolean isImplied = parameter.refKind() == RefKind.OUT
                || (parameter.isParams() && parameter.type().isRefLike());
        return (parameter.isScoped() || isImplied ? 0 : 1) + (parameter.isUnscoped() ? 1 : 0);
    }

    private static boolean hasWayOut(MethodSymbol method) {
        boolean writesRefStruct = false;
        int carriers = 0;
        for (ParameterSymbol parameter : method.parameters()) {
            carriers += parameter.isRef() || parameter.type().isRefLike() ? 1 : 0;
            writesRefStruct |= parameter.isRef()
                    && parameter.refKind() != RefKind.IN
                    && parameter.type().isRefLike();
        }
        return method.returnRefKind() != RefKind.NONE
                || method.returnType().isRefLike()
                || (writesRefStruct && carriers > 1);
    }
}
