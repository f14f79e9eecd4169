package varsharp.threading;

/**
 * The one synchronization primitive: a few state bits that threads can wait for, and a section that excludes the
 * gate's other sections. A wait ends when one of the wanted bits is set, when its time runs out, or when the
 * cancellation gate, which may be null, has any state but zero.
 */
public interface Gate {
    /** The bits of a caller that waits for nothing. */
    int ANY = 0;

    /** What {@link #pass} gives if the wait ended without the bits. */
    int FAILED = -1;

    /** Leaves the state as it is. */
    int UNCHANGED = -1;

    /** Waits, changes nothing, and returns the state. */
    int pass(int bits, int timeout, Gate cancellation);

    /** The state, or zero if a scheduler would rather that the caller did not know it yet. */
    int glance();

    /** Waits and starts a section; false means that the wait ended without the bits, and no section began. */
    boolean enter(int bits, int timeout, Gate cancellation);

    /** Starts a section that changes nothing. */
    void enterToRead();

    /** Ends the section. */
    void exit(int state);

    default void set(int state) {
        enter(ANY, Concurrency.FOR_EVER, null);
        exit(state);
    }

    static boolean satisfies(int state, int bits) {
        return bits == ANY || (state & bits) != 0;
    }
}
