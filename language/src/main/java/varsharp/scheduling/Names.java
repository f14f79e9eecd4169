package varsharp.scheduling;

import java.util.IdentityHashMap;
import varsharp.display.Outlines;
import varsharp.display.ValueText;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Execution;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;
import varsharp.symbols.FieldSymbol;

/**
 * How one finding spells variables, objects and values. What is inside a library object goes by the name of that object,
 * and objects are numbered within their type as they are first mentioned.
 */
public final class Names {
    private final Execution execution;
    private final IdentityHashMap<Container, String> numbered = new IdentityHashMap<>();
    private final IdentityHashMap<RuntimeType, Integer> counts = new IdentityHashMap<>();
    private Routes routes;
    private ValueText values;

    public Names(Execution execution) {
        this.execution = execution;
    }

    private Routes.Route routeTo(Container object) {
        if (routes == null) {
            routes = new Routes(execution);
        }
        return routes.to(object);
    }

    /** The storage's own name: {@code count}, {@code X}, {@code [2]}. */
    public String name(Container container, int slot) {
        if (isInsideLibrary(container, slot)) {
            return container instanceof Slots struct && struct.owner() != null
                    ? name(struct.owner(), struct.ownerSlot())
                    : shortLabel(container);
        }
        return container instanceof ArrayObject array ? index(array, slot) : nameOf(container.slot(slot));
    }

    /** The name with the array or struct that it is part of: {@code point.X}, {@code seen[2]}. */
    public String path(Container container, int slot) {
        boolean inside = isInsideLibrary(container, slot);
        if (container instanceof Slots struct && struct.owner() != null) {
            String owner = path(struct.owner(), struct.ownerSlot());
            return inside ? owner : owner + "." + name(container, slot);
        }
        String name = name(container, slot);
        return container instanceof ArrayObject && !inside ? shortLabel(container) + name : name;
    }

    public boolean isInsideLibrary(Container container, int slot) {
        return container instanceof ArrayObject
                ? routeTo(container).inside() != null
                : container.slot(slot).isHidden();
    }

    private String shortLabel(Container object) {
        String name = routeTo(object).name();
        return name != null ? name : numbered(object);
    }

    /** How the program reaches the object, such as {@code forks[0]}; failing that, its type and number. */
    String label(Container object) {
        Routes.Route route = routeTo(object);
        return route.name() != null && route.inside() == null ? route.path() : numbered(object);
    }

    /** Such as {@code Node#2}. */
    public String numbered(Container object) {
        if (object.type() == null) {
            return "a closure";
        }
        return numbered.computeIfAbsent(
                object, _ -> object.type().displayName() + "#" + counts.merge(object.type(), 1, Integer::sum));
    }

    public String value(Object value, RuntimeType declared) {
        if (values == null) {
            values = new ValueText(new Outlines(execution.program()), this::numbered);
        }
        return values.of(value, declared);
    }

    static String nameOf(Slot slot) {
        return slot.symbol() instanceof FieldSymbol field && field.associated() != null
                ? field.associated().name()
                : slot.name();
    }

    static String index(ArrayObject array, int position) {
        String text = "]";
        int rest = position;
        for (int dimension = array.rank() - 1; dimension > 0; dimension--) {
            text = "," + (rest % array.length(dimension)) + text;
            rest /= array.length(dimension);
        }
        return "[" + rest + text;
    }
}
