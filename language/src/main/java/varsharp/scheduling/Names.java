package varsharp.scheduling;

import java.util.StringJoiner;
import varsharp.numbers.DecimalValue;
import varsharp.numbers.NumberText;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.HeapObject;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;
import varsharp.symbols.FieldSymbol;

/** How reports spell variables and values. What is inside a library object goes by the name of that object. */
public final class Names {
    private static final int LONGEST_STRING = 24;

    private Names() {}

    /** The storage's own name: {@code count}, {@code X}, {@code [2]}. */
    public static String name(Container container, int slot) {
        if (isInsideLibrary(container, slot)) {
            return container instanceof Slots struct && struct.owner() != null
                    ? name(struct.owner(), struct.ownerSlot())
                    : label(container);
        }
        return container instanceof ArrayObject array ? index(array, slot) : nameOf(container.slot(slot));
    }

    /** The name with the array or struct that it is part of: {@code point.X}, {@code seen[2]}. */
    public static String path(Container container, int slot) {
        boolean inside = isInsideLibrary(container, slot);
        if (container instanceof Slots struct && struct.owner() != null) {
            String owner = path(struct.owner(), struct.ownerSlot());
            return inside ? owner : owner + "." + name(container, slot);
        }
        String name = name(container, slot);
        return container instanceof ArrayObject && !inside ? label(container) + name : name;
    }

    public static boolean isInsideLibrary(Container container, int slot) {
        return container instanceof ArrayObject
                ? Shadow.of(container).isInsideLibrary()
                : container.slot(slot).isHidden();
    }

    static String label(Container container) {
        String label = Shadow.of(container).label();
        if (label != null) {
            return label;
        }
        return container.type() == null ? "a closure" : "(" + container.type().displayName() + ")";
    }

    static String nameOf(Slot slot) {
        return slot.symbol() instanceof FieldSymbol field && field.associated() != null
                ? field.associated().name()
                : slot.name();
    }

    private static String index(ArrayObject array, int position) {
        String text = "]";
        int rest = position;
        for (int dimension = array.rank() - 1; dimension > 0; dimension--) {
            text = "," + (rest % array.length(dimension)) + text;
            rest /= array.length(dimension);
        }
        return "[" + rest + text;
    }

    /** Enums are given as numbers, since a torn one has no name. */
    public static String value(Object value, RuntimeType declared) {
        RuntimeType type = declared.isNullable() ? declared.element() : declared;
        return switch (value) {
            case null -> "null";
            case Boolean flag -> flag ? "True" : "False";
            case Float number -> NumberText.ofFloat(number);
            case Double number -> NumberText.ofDouble(number);
            case Number number -> integer(number, type);
            case String text ->
                '"' + (text.length() > LONGEST_STRING ? text.substring(0, LONGEST_STRING) + "..." : text) + '"';
            case Slots struct when type.isStruct() -> fields(struct);
            case HeapObject object -> "(" + object.type().displayName() + ")";
            case DecimalValue number -> number.toString();
            default -> "(internal)";
        };
    }

    private static String integer(Number number, RuntimeType type) {
        return switch (type.special()) {
            case UINT -> NumberText.ofUInt(number.intValue());
            case ULONG -> NumberText.ofULong(number.longValue());
            case CHAR -> "'" + (char) number.intValue() + "'";
            default -> number.toString();
        };
    }

    private static String fields(Slots struct) {
        StringJoiner text = new StringJoiner(", ", "{ ", " }");
        for (int i = 0; i < struct.size(); i++) {
            text.add(nameOf(struct.slot(i)) + " = "
                    + value(struct.get(i), struct.slot(i).type()));
        }
        return text.toString();
    }
}
