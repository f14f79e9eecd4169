package varsharp.trace.model;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Category;
import varsharp.api.Holder;
import varsharp.api.Span;
import varsharp.api.Variable;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Box;
import varsharp.runtime.Container;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;

/** Describes the variables of shown containers, and gives each an id. */
public final class VariableMaker {
    private final Names names;
    private long lastId;

    public VariableMaker(Names names) {
        this.names = names;
    }

    /** Whether a struct's fields are variables of the program, as those of the library's are not. */
    public static boolean hasFields(Slot slot) {
        return slot.struct() != null
                && slot.struct().size() > 0
                && !slot.struct().slot(0).isHidden();
    }

    /** One slot of a shown container. */
    public Variable of(HeapNode node, Holder owner, int index) {
        Slot slot = node.container.slot(index);
        String name = switch (node.container) {
            case ArrayObject array -> ShownVariables.elementName(array, index);
            case Box _ -> "(value)";
            default -> slot.name();
        };
        Span declared = slot.symbol() == null || slot.symbol().span() == null
                ? node.born.span()
                : slot.symbol().span();
        // A struct's own this is a ref; a copy of it is passed by value.
        Category category = slot.struct() != null && slot.category() == Category.REF ? Category.VALUE : slot.category();
        return new Variable(++lastId, name, category, names.type(slot), declared, owner, null, 0);
    }

    /** A field of the struct variable that {@code struct} describes. */
    public Variable field(Variable parent, Slot struct, Slot field) {
        String name = names.field(struct, field);
        return new Variable(
                ++lastId,
                name,
                field.category(),
                names.type(field),
                field.symbol() == null ? parent.declaration() : field.symbol().span(),
                parent.owner(),
                parent,
                0);
    }

    /** All the elements of an array that has some. */
    public Variable elements(HeapNode array, Holder owner) {
        int count = array.container.size();
        String type = names.type(array.container.slot(0));
        String name = count == 1 ? "[0]" : "[0.." + (count - 1) + "]";
        return new Variable(++lastId, name, Category.ELEMENT, type, array.born.span(), owner, null, count);
    }

    /** One slot's variable, followed by its fields at any depth. */
    public List<Variable> withFields(HeapNode node, Holder owner, int index) {
        List<Variable> found = new ArrayList<>();
        add(of(node, owner, index), node.container.slot(index), found);
        return found;
    }

    /** What a trace calls a slot, such as {@code point.X} or {@code int[]#1[2]}; null if it is hidden. */
    public String path(Container container, int index) {
        Slot slot = container.slot(index);
        if (container instanceof Slots struct && struct.owner() != null) {
            String owner = slot.isHidden() ? null : path(struct.owner(), struct.ownerSlot());
            return owner == null
                    ? null
                    : owner + Names.selector(names.field(struct.owner().slot(struct.ownerSlot()), slot));
        }
        HeapNode node = TracedHeap.peek(container);
        if (node == null || node.shown == null || (slot.isHidden() && !(container instanceof Box))) {
            return null;
        }
        return switch (container) {
            case ArrayObject array -> node.shown.holder.label() + ShownVariables.elementName(array, index);
            case Box _ -> node.shown.holder.label() + ".(value)";
            default -> node.plan.isScope() ? slot.name() : node.shown.holder.label() + "." + slot.name();
        };
    }

    private void add(Variable variable, Slot slot, List<Variable> found) {
        found.add(variable);
        for (int i = 0; hasFields(slot) && i < slot.struct().size(); i++) {
            add(field(variable, slot, slot.struct().slot(i)), slot.struct().slot(i), found);
        }
    }
}
