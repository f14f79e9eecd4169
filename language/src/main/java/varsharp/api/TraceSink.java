package varsharp.api;

/** Receives a run's events in order. They come in batches, some time after they happened. */
@FunctionalInterface
public interface TraceSink {
    void accept(Event event);

    /** The program has no errors, and is about to start. */
    default void begin() {}

    /** The program is about to wait for input, and all its events so far have come. */
    default void flush() {}

    /** Whether this wants no more, so that the program need not go on. The ends of its variables still come. */
    default boolean isFull() {
        return false;
    }
}
