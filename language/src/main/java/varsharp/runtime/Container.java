package varsharp.runtime;

/** Holds numbered variables. In an observed program, every variable is a slot of a container. */
public abstract class Container extends HeapObject {
    /** For the {@link Observer}'s own use. */
    public Object traceData;

    /** For the {@link Memory}'s own use. */
    public Object memoryData;

    Container(RuntimeType type) {
        super(type);
    }

    public abstract int size();

    /** Describes a variable; all the elements of an array share one description. */
    public abstract Slot slot(int index);

    /** The content as it is, unobserved; for a struct variable, its own storage and not a copy. */
    public abstract Object get(int index);

    /** Replaces the content, unobserved. {@link Execution#store} is the way to assign a variable. */
    public abstract void set(int index, Object value);
}
