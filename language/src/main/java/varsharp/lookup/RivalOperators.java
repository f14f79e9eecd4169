package varsharp.lookup;

import java.util.Map;
import java.util.Set;
import varsharp.symbols.ArrayType;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;

/**
 * The library classes that repeat {@code Enumerable}'s operators for one other kind of source. Leaving them out where
 * they cannot apply spares an ordinary query the reading of their files.
 */
final class RivalOperators {
    private static final Map<String, String> SOURCES = Map.of(
            "System.Linq.AsyncEnumerable", "IAsyncEnumerable",
            "System.Linq.Queryable", "IQueryable",
            "System.Linq.ParallelEnumerable", "ParallelQuery",
            "System.Linq.ImmutableArrayExtensions", "ImmutableArray");

    /** These make such a source from any sequence. */
    private static final Set<String> ENTRANCES = Set.of("ToAsyncEnumerable", "AsQueryable", "AsParallel");

    private RivalOperators() {}

    static boolean cannotApply(NamedType holder, String method, TypeSymbol receiver) {
        if (holder.isLibraryType("System.MemoryExtensions", 0)) {
            return receiver.isReferenceType() && !(receiver instanceof ArrayType) && !receiver.is(SpecialType.STRING);
        }
        String source = holder.isLibrary() ? SOURCES.get(holder.qualifiedName()) : null;
        if (source == null || ENTRANCES.contains(method)) {
            return false;
        }
        for (TypeSymbol level = receiver; level != null; level = level.baseType()) {
            if (source.equals(level.name())) {
                return false;
            }
        }
        for (NamedType implemented : receiver.allInterfaces()) {
            if (source.equals(implemented.name())) {
                return false;
            }
        }
        return true;
    }
}
