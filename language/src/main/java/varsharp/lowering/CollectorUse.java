package varsharp.lowering;

import java.util.Set;
import varsharp.bound.Body;
import varsharp.bound.BoundChildren;
import varsharp.bound.Expr;
import varsharp.compiler.Compilation;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;

/**
 * Decides from the bound program whether it could see a collection. It must be able to start one, and there is no
 * reflection, so some expression then names {@code GC.Collect}. It must also have a finalizer, or a value of a type
 * whose behaviour a collection changes.
 */
final class CollectorUse {
    private static final Set<String> AFFECTED_TYPES = Set.of(
            "System.WeakReference",
            "System.Runtime.CompilerServices.ConditionalWeakTable",
            "System.Threading.Timer",
            "System.Threading.Tasks.UnobservedTaskExceptionEventArgs");

    private boolean collects;
    private boolean isAffected;

    private CollectorUse() {}

    static boolean isVisibleIn(Compilation compilation) {
        CollectorUse use = new CollectorUse();
        for (Body body : compilation.userBodies()) {
            BoundChildren.walk(body.block(), part -> use.collects |= startsCollection(part));
        }
        if (!use.collects) {
            return false;
        }
        for (Body body : compilation.userBodies()) {
            use.isAffected |= body.method().kind() == MethodKind.FINALIZER;
            BoundChildren.walk(
                    body.block(), part -> use.isAffected |= part instanceof Expr value && involves(value.type()));
        }
        return use.isAffected;
    }

    private static boolean startsCollection(Object part) {
        return (part instanceof Expr.Call call && isCollect(call.method()))
                || (part instanceof Expr.NewDelegate made && isCollect(made.method()));
    }

    private static boolean isCollect(MethodSymbol method) {
        return method.name().equals("Collect")
                && method.containingType() != null
                && method.containingType().isLibraryType("System.GC", 0);
    }

    /** Type arguments count, for {@code new T()} and for the handler of an event. */
    private static boolean involves(TypeSymbol type) {
        if (!(type instanceof NamedType named)) {
            return false;
        }
        for (NamedType level = named; level != null; level = level.baseType()) {
            if (level.isLibrary() && AFFECTED_TYPES.contains(level.qualifiedName())) {
                return true;
            }
        }
        return named.typeArguments().stream().anyMatch(CollectorUse::involves);
    }
}
