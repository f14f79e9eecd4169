package varsharp.trace;

import varsharp.api.Event;
import varsharp.trace.lives.Chronicle;
import varsharp.trace.model.Vocabulary;

/**
 * How to trace.
 *
 * @param wordSize 32 or 64, which decides the accesses that are atomic
 */
public record TraceSetup(int wordSize, Detail detail, Vocabulary vocabulary, Chronicle chronicle) {
    /** Which events to make. Objects get the same numbers whatever the choice. */
    public enum Detail {
        NOTES,
        /** All but {@link Event.Contents}, which take time to work out. */
        EVENTS,
        CONTENTS
    }

    boolean makesEvents() {
        return detail != Detail.NOTES;
    }
}
