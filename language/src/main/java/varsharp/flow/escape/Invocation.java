package varsharp.flow.escape;

import java.util.List;
import varsharp.api.Span;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;

/**
 * A use of a method, constructor, property or indexer. Ref safety judges it by the member's signature alone.
 *
 * @param method the member itself, or the accessor that stands for it
 */
record Invocation(Span span, MemberSymbol member, MethodSymbol method, Expr receiver, List<Argument> arguments) {
    /** Null for any other expression. */
    static Invocation of(Expr expr) {
        return switch (expr) {
            case Expr.Call call ->
                new Invocation(call.span(), call.method(), call.method(), call.receiver(), call.arguments());
            case Expr.New made
            when made.constructor() != null ->
                new Invocation(made.span(), made.constructor(), made.constructor(), null, made.arguments());
            case Expr.Property use -> {
                PropertySymbol property = use.property();
                MethodSymbol accessor = property.getter() != null ? property.getter() : property.setter();
                yield accessor == null
                        ? null
                        : new Invocation(use.span(), property, accessor, use.receiver(), use.arguments());
            }
            default -> null;
        };
    }

    ParameterSymbol parameterOf(Argument argument) {
        return member.parameters().get(argument.parameterIndex());
    }

    boolean hasRefStructReceiver() {
        return receiver != null && receiver.type().isRefLike();
    }

    boolean returnsRefToRefStruct() {
        return method.returnRefKind() != RefKind.NONE && method.returnType().isRefLike();
    }
}
