package varsharp.numbers;

/** The limits of a run, as long work in Java sees them. Either method ends the work by throwing. */
public interface Allowance {
    Allowance UNLIMITED = new Allowance() {
        @Override
        public void poll() {}

        @Override
        public void reserve(long bytes) {}
    };

    /** How many turns of a cheap loop may pass between polls; a power of two. */
    int STRIDE = 1 << 14;

    /** Lets a limit or a cancellation take effect. */
    void poll();

    /** Comes before an allocation whose size the program chooses. */
    void reserve(long bytes);

    /** Polls now and then, for a loop that counts its turns. */
    default void pollAt(int turn) {
        if ((turn & (STRIDE - 1)) == STRIDE - 1) {
            poll();
        }
    }
}
