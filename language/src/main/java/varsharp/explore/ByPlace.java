package varsharp.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import varsharp.runtime.Container;
import varsharp.runtime.Slots;
import varsharp.scheduling.ThreadStep;

/** Findings of one sort, one for each variable at each pair of lines. */
final class ByPlace<T> {
    /** The elements of an array can make any number of findings about the same lines. */
    private static final int MOST_VARIABLES_AT_A_PLACE = 16;

    private final Supplier<T> maker;
    private final Map<List<Object>, Map<String, T>> places = new HashMap<>();

    /** Naming a variable takes a walk through the heap, which this spares for what has been seen before. */
    private final Map<List<Object>, T> byStorage = new HashMap<>();

    private final List<T> all = new ArrayList<>();

    ByPlace(Supplier<T> maker) {
        this.maker = maker;
    }

    /** Null if the place has all the variables that it may. */
    T find(ThreadStep first, ThreadStep second, Container container, int slot, Evidence evidence) {
        List<Object> place = place(first, second);
        List<Object> storage = List.of(place, storageOf(container, slot));
        T known = byStorage.get(storage);
        if (known != null) {
            return known;
        }
        Map<String, T> variables = places.computeIfAbsent(place, _ -> new HashMap<>());
        if (variables.size() == MOST_VARIABLES_AT_A_PLACE) {
            return null;
        }
        T found = variables.computeIfAbsent(evidence.wording().names.path(container, slot), _ -> {
            all.add(maker.get());
            return all.getLast();
        });
        byStorage.put(storage, found);
        return found;
    }

    /** The same for the variable in any execution, and for its like in other objects. */
    private static List<Object> storageOf(Container container, int slot) {
        Object outer = container instanceof Slots struct && struct.owner() != null
                ? storageOf(struct.owner(), struct.ownerSlot())
                : List.of();
        return List.of(outer, container.slot(slot), slot);
    }

    /** The same for either order of the steps. */
    private static List<Object> place(ThreadStep first, ThreadStep second) {
        boolean ascending = first.line() <= second.line();
        ThreadStep low = ascending ? first : second;
        ThreadStep high = ascending ? second : first;
        return List.of(file(low), low.line(), file(high), high.line());
    }

    private static String file(ThreadStep step) {
        return step.at == null ? "" : step.at.file().name();
    }

    List<T> all() {
        return all;
    }
}
