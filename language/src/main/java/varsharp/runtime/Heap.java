package varsharp.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Reachability in an observed program, as the model defines it and whatever Java's collector does. */
public final class Heap {
    private Heap() {}

    /** Whatever knows the roots. It may give values that are no containers. */
    public interface Roots {
        void forEachRoot(Consumer<Object> action);
    }

    public static void forEachRoot(Roots roots, Consumer<Container> action) {
        roots.forEachRoot(value -> visit(value, action));
    }

    /** The container that a slot's content keeps alive, or null. A ref keeps its variable's whole container. */
    public static Container held(Object content) {
        if (content instanceof Location location) {
            return location.container();
        }
        return content instanceof Container container ? container : null;
    }

    /** What a container keeps alive directly. A struct and its owner keep each other. */
    public static void forEachEdge(Container container, Consumer<Container> action) {
        visit(container.dependents, action);
        if (container instanceof ArrayObject && !(container instanceof ArrayObject.References)) {
            return;
        }
        for (int i = 0; i < container.size(); i++) {
            visit(container.get(i), action);
        }
        if (container instanceof Slots slots) {
            visit(slots.owner(), action);
        }
    }

    /** Everything that the roots reach. */
    public static Set<Container> mark(Roots source) {
        Set<Container> reached = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Container> roots = new ArrayList<>();
        forEachRoot(source, roots::add);
        extend(reached, roots);
        return reached;
    }

    /** Adds these containers and all that they reach. */
    public static void extend(Set<Container> reached, Collection<? extends Container> starts) {
        Deque<Container> waiting = new ArrayDeque<>(starts);
        while (!waiting.isEmpty()) {
            Container next = waiting.pop();
            if (reached.add(next)) {
                forEachEdge(next, waiting::push);
            }
        }
    }

    private static void visit(Object content, Consumer<Container> action) {
        Container container = held(content);
        if (container != null) {
            action.accept(container);
        }
    }
}
