package varsharp.runtime;

/** Holds numbered variables. In an observed program, every variable is a slot of a container. */
public abstract class Container extends HeapObject {
    /** What an {@link Observer} knows of a container. */
    public interface Sighting {}

    /** Stands for {@link #dependents} where a slot's number is expected. */
    public static final int DEPENDENTS = -1;

    /**
     * The first of the values that {@code ConditionalWeakTable}s have for this key, or null. Such a value lives as long
     * as its key, so it is the key that holds it.
     */
    public Container dependents;

    /** Null until the {@link Observer} wants it. */
    public Sighting traceData;

    /** Null until the {@link Memory} wants it. */
    public Sidecar memoryData;

    Container(RuntimeType type) {
        super(type);
    }

    public abstract int size();

    /** Describes a variable; all the elements of an array share one description. */
    public abstract Slot slot(int index);

    /** The content as it is, unobserved; for a struct variable, its own storage and not a copy. */
    public abstract Object get(int index);

    /** Like {@link #get}, but also takes {@link #DEPENDENTS}. */
    public final Object edge(int index) {
        return index == DEPENDENTS ? dependents : get(index);
    }

    /** Replaces the content, unobserved. {@link Stores#store} is the way to assign a variable. */
    public abstract void set(int index, Object value);

    /** What a memory keeps beside a container. */
    public interface Sidecar {}
}
