package varsharp.runtime;

/** A boxed value: a copy, with the type that it had. */
public final class Box extends Container {
    private final Object value;

    /** Takes ownership of a struct value. */
    public Box(RuntimeType type, Object value) {
        super(type);
        this.value = value;
        Slots.adopt(value, this, 0);
    }

    /** For a struct, the box's own storage. */
    public Object value() {
        return value;
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public Slot slot(int index) {
        return type().content();
    }

    @Override
    public Object get(int index) {
        return value;
    }

    @Override
    public void set(int index, Object replacement) {
        throw new IllegalStateException("a box's value is never replaced");
    }
}
