package varsharp.runtime;

/** Every value that is not a primitive, a decimal or a string. */
public abstract class HeapObject {
    private final RuntimeType type;

    protected HeapObject(RuntimeType type) {
        this.type = type;
    }

    /** Null for the runtime's own records: scopes, closures, activations and statics. */
    public final RuntimeType type() {
        return type;
    }
}
