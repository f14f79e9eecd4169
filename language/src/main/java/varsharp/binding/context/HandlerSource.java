package varsharp.binding.context;

import java.util.List;
import java.util.function.Function;
import varsharp.bound.Expr;
import varsharp.symbols.NamedType;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;

/** How an interpolated string is finished. Unlike any other pending term, it can use other arguments of its call. */
public interface HandlerSource extends Function<TypeSymbol, Expr> {
    /** Builds a handler, whose constructor takes these arguments after the two counts. */
    Expr toHandler(NamedType handler, List<WrittenArgument> given);

    static boolean isHandler(TypeSymbol type) {
        return type instanceof NamedType named && named.has(Trait.INTERPOLATION_HANDLER);
    }
}
