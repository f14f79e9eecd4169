package varsharp.runtime;

/** The bounds on a string: that of .NET on its length, and the run's on memory. */
public final class Texts {
    /** Shorter strings are left to the periodic look at the heap. */
    public static final int LONG = 1 << 19;

    private static final long MAX_LENGTH = 0x3FFFFFDF;

    private Texts() {}

    /** Comes before making a long string. */
    public static void reserve(Execution execution, long length) {
        if (length > MAX_LENGTH) {
            throw execution.exceptions().raise("System.OutOfMemoryException");
        }
        execution.allocations().reserve(Character.BYTES * length);
    }
}
