package varsharp.runtime;

/** An object, struct value, scope or activation in an observed program. */
public final class Slots extends Container {
    private final Layout layout;
    final Object[] values;
    private Container owner;
    private int ownerSlot;

    Slots(Layout layout, Object[] values) {
        super(layout.type());
        this.layout = layout;
        this.values = values;
    }

    public Layout layout() {
        return layout;
    }

    public Layout.Role role() {
        return layout.role();
    }

    /** The container of the variable that this struct value is; null for a temporary, and for anything but a struct. */
    public Container owner() {
        return owner;
    }

    public int ownerSlot() {
        return ownerSlot;
    }

    /** Makes a struct value the storage of a variable. Does nothing when the program is not observed. */
    static void adopt(Object struct, Container owner, int slot) {
        if (struct instanceof Slots slots) {
            slots.owner = owner;
            slots.ownerSlot = slot;
        }
    }

    @Override
    public int size() {
        return values.length;
    }

    @Override
    public Slot slot(int index) {
        return layout.slot(index);
    }

    @Override
    public Object get(int index) {
        return values[index];
    }

    @Override
    public void set(int index, Object value) {
        values[index] = value;
        if (layout.slot(index).struct() != null) {
            adopt(value, this, index);
        }
    }

    /** Zeroes the numbers that an activation's finished statements have left behind. They empty references themselves. */
    public void clearOperands() {
        for (Slot operand : layout.operands()) {
            values[operand.index()] = operand.kind().zero();
        }
    }
}
