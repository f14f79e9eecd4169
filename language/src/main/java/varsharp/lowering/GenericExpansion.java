package varsharp.lowering;

import java.util.ArrayDeque;
import java.util.Deque;
import varsharp.api.Outcome;
import varsharp.runtime.Halt;
import varsharp.symbols.ArrayType;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeMap;
import varsharp.symbols.TypeSymbol;

/** Stops a program whose type arguments grow without end, as when {@code F<T>} calls {@code F<List<T>>}. */
final class GenericExpansion {
    /** The most types that an instantiation may name, were its type arguments written out in full. */
    private static final int MOST_TYPES = 2_000;

    private GenericExpansion() {}

    static void check(MethodSymbol definition, TypeMap types) {
        Deque<TypeSymbol> waiting = new ArrayDeque<>(types.substitute(definition.typeParameters()));
        waiting.add(types.substitute(definition.containingType()));
        for (int named = 1; !waiting.isEmpty(); named++) {
            if (named > MOST_TYPES) {
                throw new Halt(Outcome.limitReached("the type arguments of '" + definition.name()
                        + "' have grown past the limit of " + MOST_TYPES + " types"));
            }
            TypeSymbol type = waiting.remove();
            if (type instanceof NamedType generic) {
                waiting.addAll(generic.allTypeArguments());
            } else if (type instanceof ArrayType array) {
                waiting.add(array.elementType());
            }
        }
    }
}
