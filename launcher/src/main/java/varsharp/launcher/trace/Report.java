package varsharp.launcher.trace;

import java.io.IOException;
import varsharp.api.Event;

/** Writes a run's events in one format. */
interface Report {
    void write(Event event) throws IOException;

    /** Passes on what has been written so far. */
    void flush() throws IOException;

    /** Whether this takes no more events, so that the program need not go on. */
    default boolean isFull() {
        return false;
    }
}
