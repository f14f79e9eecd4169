package varsharp.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import varsharp.runtime.Box;
import varsharp.runtime.Container;
import varsharp.runtime.Location;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slots;
import varsharp.symbols.NamedType;

/** Describes the runtime's values. */
final class Values {
    private final Names names;
    private final Function<Container, Holder> holders;

    /** {@code holders} gives what an object is shown as, or null if it is not shown. */
    Values(Names names, Function<Container, Holder> holders) {
        this.names = names;
        this.holders = holders;
    }

    /** What a slot holds now; for an alias, what the storage that it names holds. */
    Value in(Container container, int slot) {
        Object content = container.get(slot);
        if (container.slot(slot).isAlias() && content instanceof Location target) {
            return in(target.container(), target.slot());
        }
        Cell cell = Cells.cell(container, slot);
        return cell == null || cell.hasValue()
                ? of(content, container.slot(slot).type())
                : Value.UNASSIGNED;
    }

    /** {@code type} is the static type, and may be null for a reference or a struct. */
    Value of(Object value, RuntimeType type) {
        return switch (value) {
            case null -> Value.NULL;
            case String text -> Value.plain(Literals.of(text));
            case Location target -> in(target.container(), target.slot());
            case Box box -> reference("boxed " + of(box.value(), box.type()).text(), box);
            case Slots struct when struct.type().isStruct() -> struct(struct);
            case Container object -> reference(null, object);
            default -> Value.plain(Literals.of(value, type.isNullable() ? type.element() : type));
        };
    }

    private Value reference(String text, Container object) {
        Holder holder = holders.apply(object);
        if (holder == null) {
            return Value.plain(text == null ? names.type(object.type()) : text);
        }
        return Value.reference(text == null ? holder.label() : text, holder);
    }

    private Value struct(Slots struct) {
        if (struct.size() > 0 && struct.slot(0).isHidden()) {
            return LibraryValues.struct(struct, this, names.type(struct.type()));
        }
        boolean tuple = ((NamedType) struct.type().symbol()).isTuple();
        StringJoiner text = tuple ? new StringJoiner(", ", "(", ")") : new StringJoiner(", ", "{", "}");
        List<Value> fields = new ArrayList<>(struct.size());
        List<Holder> refs = new ArrayList<>(0);
        for (int i = 0; i < struct.size(); i++) {
            Value field = in(struct, i);
            String content = field.text() == null ? "unassigned" : field.text();
            text.add(tuple ? content : struct.slot(i).name() + "=" + content);
            fields.add(field);
            refs.addAll(field.refs());
        }
        return new Value(text.toString(), refs, fields);
    }
}
