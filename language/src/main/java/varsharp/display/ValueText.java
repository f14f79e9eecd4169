package varsharp.display;

import java.util.List;
import java.util.StringJoiner;
import varsharp.api.Category;
import varsharp.display.Outline.Part;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Box;
import varsharp.runtime.Container;
import varsharp.runtime.Location;
import varsharp.runtime.Ref;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slots;
import varsharp.symbols.NamedType;

/** Spells the values of an observed program, for every instrument. */
public final class ValueText {
    private static final int LONGEST_TEXT = 80;
    private static final int MOST_ITEMS = 8;

    /** What only the instrument knows. */
    @FunctionalInterface
    public interface Labels {
        /** The name of an object, array, box or delegate, or null to call it by its type. */
        String of(Container object);

        /** Whether an array stands in for a string under a span, and so does not exist in .NET. */
        default boolean isStandIn(ArrayObject.Chars array) {
            return true;
        }

        /** The name of the variable that a ref names, or null to show its value instead. */
        default String pathOf(Object ref) {
            return null;
        }

        default boolean isAssigned(Container container, int slot) {
            return true;
        }
    }

    private final Outlines outlines;
    private final Entries entries;
    private final Labels labels;

    public ValueText(Outlines outlines, Labels labels) {
        this.outlines = outlines;
        this.entries = new Entries(outlines);
        this.labels = labels;
    }

    /** What a slot holds now; for an alias, what the storage that it names holds. */
    public String in(Container container, int slot) {
        return labels.isAssigned(container, slot)
                ? of(container.get(slot), container.slot(slot).type())
                : "unassigned";
    }

    /** {@code type} is the static type, and may be null for a reference or a struct. */
    public String of(Object value, RuntimeType type) {
        return switch (value) {
            case null -> "null";
            case String text -> Literals.of(text);
            case Ref.Outside _ -> "outside its array";
            case Location target -> in(target.container(), target.slot());
            case Box box -> {
                labels.of(box);
                yield "boxed " + of(box.value(), box.type());
            }
            case Slots struct when struct.type().isStruct() -> struct(struct);
            case Container object -> reference(object);
            default -> Literals.of(value, type.isNullable() ? type.element() : type);
        };
    }

    /** The text that a library type declares for itself, such as an exception's message; or null. */
    public String written(Slots object) {
        for (Template template : outlines.of(object).templates()) {
            if (template.holes().stream()
                    .allMatch(hole -> hole.format().isEmpty() || object.get(hole.slot()) != null)) {
                StringBuilder text = new StringBuilder();
                template.holes().forEach(hole -> text.append(hole.before()).append(fill(hole, object)));
                return text.append(template.ending()).toString();
            }
        }
        return null;
    }

    /** A collection's first items, such as {@code [3, 1]} or {@code {"the": 2, …}}. */
    public String items(Container collection) {
        StringJoiner text = new StringJoiner(", ");
        int[] room = {MOST_ITEMS};
        boolean[] keyed = {outlines.of(collection).has(Part.KEYS)};
        entries.forEach(collection, entry -> {
            keyed[0] = entry.keys() != null;
            String key = keyed[0] && room[0] > 0 ? in(entry.keys(), entry.keySlot()) + ": " : "";
            text.add(room[0] == 0 ? "…" : key + in(entry.items(), entry.itemSlot()));
            return room[0]-- > 0;
        });
        return keyed[0] ? "{" + text + "}" : "[" + text + "]";
    }

    /** Whether a property's condition holds. */
    public boolean applies(Outline.Property property, Container object) {
        return property.condition() == null || property.condition().equals(in(object, property.conditionSlot()));
    }

    private String reference(Container object) {
        String label = labels.of(object);
        return label != null ? label : object.type().displayName();
    }

    private String struct(Slots struct) {
        if (struct.size() > 0 && struct.slot(0).isHidden()) {
            return libraryStruct(struct);
        }
        if (struct.size() > 0 && struct.slot(0).category() == Category.ELEMENT) {
            return elements(struct, 0, struct.size());
        }
        boolean tuple = ((NamedType) struct.type().symbol()).isTuple();
        StringJoiner text = tuple ? new StringJoiner(", ", "(", ")") : new StringJoiner(", ", "{", "}");
        for (int i = 0; i < struct.size(); i++) {
            text.add(
                    tuple
                            ? in(struct, i)
                            : struct.slot(i).name() + "="
                                    + (struct.slot(i).isAlias()
                                            ? ref(struct.get(i), struct.slot(i).type())
                                            : in(struct, i)));
        }
        return text.toString();
    }

    private String libraryStruct(Slots struct) {
        Outline outline = outlines.of(struct);
        String written = written(struct);
        if (written != null) {
            return written;
        }
        if (outline.isCollection()) {
            return outline.has(Part.HEAD) ? slice(struct, outline) : items(struct);
        }
        List<Outline.Property> properties = outline.properties();
        StringJoiner text = new StringJoiner(", ", "{", "}");
        text.setEmptyValue("{" + struct.type().displayName() + "}");
        for (Outline.Property property : properties) {
            if (applies(property, struct)) {
                text.add(property.name() + "=" + in(struct, property.slot()));
            }
        }
        return text.toString();
    }

    private String slice(Slots slice, Outline outline) {
        if (!(slice.get(outline.slot(Part.ITEMS)) instanceof Container array)) {
            return outline.has(Part.HOLDER) ? variables(slice, outline) : "[]";
        }
        int start = (int) slice.get(outline.slot(Part.HEAD));
        int length = (int) slice.get(outline.slot(Part.USED));
        if (array instanceof ArrayObject.Chars text && labels.isStandIn(text)) {
            return characters(text, start, length);
        }
        return reference(array) + "[" + start + ".." + (start + length) + "]";
    }

    /** A ref, by the name of its target if that has one. */
    public String ref(Object target, RuntimeType type) {
        String path = target == null ? "null" : labels.pathOf(target);
        return "ref " + (path == null ? of(target, type) : path);
    }

    /** A span over one variable, or over the fields of a struct. */
    private String variables(Slots span, Outline outline) {
        Object holder = span.get(outline.slot(Part.HOLDER));
        int start = (int) span.get(outline.slot(Part.HEAD));
        int length = (int) span.get(outline.slot(Part.USED));
        RuntimeType element = span.slot(outline.slot(Part.ITEMS)).type().element();
        if (length > 0 && holder instanceof Slots struct && struct.type() != element) {
            String path = labels.pathOf(struct);
            return path == null ? elements(struct, start, length) : path + "[" + start + ".." + (start + length) + "]";
        }
        return length == 0 ? "[]" : "[" + ref(holder, element) + "]";
    }

    private String elements(Slots struct, int start, int length) {
        StringJoiner text = new StringJoiner(", ", "[", length > MOST_ITEMS ? ", …]" : "]");
        for (int i = 0; i < Math.min(length, MOST_ITEMS); i++) {
            text.add(in(struct, start + i));
        }
        return text.toString();
    }

    private String fill(Template.Hole hole, Slots object) {
        Object value = object.get(hole.slot());
        if (hole.format().equals("characters")) {
            return characters((ArrayObject.Chars) value, 0, entries.count(object));
        }
        if (!hole.format().isEmpty() && value instanceof Slots struct) {
            // A struct is formatted by the field that its own text starts with, such as the ticks of a DateTime.
            value = struct.get(outlines.of(struct)
                    .templates()
                    .getFirst()
                    .holes()
                    .getFirst()
                    .slot());
        }
        if (hole.format().endsWith("wide")) {
            return FieldFormats.wide(
                    (long) object.get(hole.slot() + 1),
                    (long) value,
                    hole.format().equals("wide"));
        }
        return hole.format().isEmpty() ? in(object, hole.slot()) : FieldFormats.format(value, hole.format());
    }

    private static String characters(ArrayObject.Chars array, int start, int length) {
        int from = Math.clamp(start, 0, array.size());
        int shown = Math.clamp(Math.min(length, LONGEST_TEXT), 0, array.size() - from);
        return Literals.of(new String(array.data, from, shown)) + (shown < length ? "…" : "");
    }
}
