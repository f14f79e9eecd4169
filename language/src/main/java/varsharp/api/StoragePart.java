package varsharp.api;

/**
 * Storage that is read, written or aliased: a variable, or a part of one that has no id of its own.
 *
 * @param index the element, when the variable stands for a long array; otherwise {@link #WHOLE}
 * @param part the path of the part, or null for the variable itself
 */
public record StoragePart(Variable variable, int index, String part) {
    public static final int WHOLE = -1;

    public StoragePart(Variable variable) {
        this(variable, WHOLE, null);
    }

    public String path() {
        return part == null ? variable.path() : part;
    }

    public StoragePart field(String name) {
        return new StoragePart(variable, index, path() + (name.startsWith("[") ? "" : ".") + name);
    }
}
