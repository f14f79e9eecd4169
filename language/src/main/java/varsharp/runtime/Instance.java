package varsharp.runtime;

/** An object, struct value or closure in a program that is not observed. Generated subclasses add the fields. */
public class Instance extends HeapObject {
    /** Implemented by each generated subclass's maker. */
    public interface Factory {
        Instance create(RuntimeType type);
    }

    public Instance(RuntimeType type) {
        super(type);
    }
}
