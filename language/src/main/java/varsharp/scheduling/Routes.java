package varsharp.scheduling;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Execution;
import varsharp.runtime.Heap;
import varsharp.runtime.Slots;
import varsharp.symbols.NamedType;

/** Finds the words by which the program would reach an object now, such as {@code forks[0]}. Statics come first. */
final class Routes {
    private static final int MOST_OBJECTS = 200_000;

    /** An object that is further than this from any variable is better known by its type. */
    private static final int MOST_HOPS = 3;

    private static final Route NAMELESS = new Route(null, null, 0, null);

    private final IdentityHashMap<Container, Route> routes = new IdentityHashMap<>();
    private final Deque<Found> named = new ArrayDeque<>();
    private final Deque<Found> nameless = new ArrayDeque<>();

    /**
     * The way to an object.
     *
     * @param name the last variable on the way, with any indices after it; null if the object has no name
     * @param path the whole way, such as {@code bank.accounts[1]}
     * @param inside the library object of which this is a hidden part, and whose name it has; or null
     */
    record Route(String name, String path, int hops, Container inside) {
        Route field(String field) {
            return new Route(field, name == null || inside != null ? field : path + "." + field, hops + 1, null);
        }

        Route element(String index) {
            return new Route(name + index, path + index, hops + 1, null);
        }
    }

    private record Found(Container object, Route route) {}

    Routes(Execution execution) {
        Heap.forEachRoot(execution, root -> reach(root, NAMELESS));
    }

    Route to(Container object) {
        while (!routes.containsKey(object)
                && routes.size() < MOST_OBJECTS
                && !(named.isEmpty() && nameless.isEmpty())) {
            Found next = named.isEmpty() ? nameless.remove() : named.remove();
            visit(next.object(), next.route());
        }
        return routes.getOrDefault(object, NAMELESS);
    }

    private void reach(Container object, Route route) {
        if (object.type() == null) {
            // Statics, calls and scopes are where variables live, and no hop on the way.
            visit(object, NAMELESS);
        } else if (!routes.containsKey(object)) {
            if (route.name() != null && route.hops() <= MOST_HOPS) {
                named.add(new Found(object, route));
            } else {
                nameless.add(new Found(object, NAMELESS));
            }
        }
    }

    private void visit(Container object, Route route) {
        if (routes.putIfAbsent(object, route) != null
                || (object instanceof ArrayObject && !(object instanceof ArrayObject.References))) {
            return;
        }
        for (int i = 0; i < object.size(); i++) {
            if (object.get(i) instanceof Container held && !object.slot(i).isAlias()) {
                reach(held, onwards(object, route, i, held));
            }
        }
    }

    private static Route onwards(Container holder, Route route, int slot, Container held) {
        if (holder instanceof ArrayObject array) {
            if (route.name() != null && (route.inside() == null || isList(route.inside()))) {
                return route.element(Names.index(array, slot));
            }
        } else if (!holder.slot(slot).isHidden()) {
            String name = Names.nameOf(holder.slot(slot));
            return name.equals("this") ? NAMELESS : route.field(name);
        }
        if (holder.type() != null
                && holder.type().symbol() instanceof NamedType type
                && type.isLibraryType("System.Threading.Lock", 0)) {
            return route;
        }
        boolean isPart =
                route.name() != null && !Shadow.of(Shadow.outermost(holder)).isBookkeeping() && isLibraryData(held);
        return isPart
                ? new Route(route.name(), route.path(), route.hops(), route.inside() == null ? holder : route.inside())
                : NAMELESS;
    }

    private static boolean isList(Container object) {
        return object.type().symbol() instanceof NamedType type
                && type.isLibraryType("System.Collections.Generic.List", 1);
    }

    private static boolean isLibraryData(Container object) {
        return object instanceof ArrayObject
                || (object instanceof Slots
                        && object.size() > 0
                        && object.type() != null
                        && ((NamedType) object.type().symbol()).isLibrary());
    }
}
