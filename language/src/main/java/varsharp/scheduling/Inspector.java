package varsharp.scheduling;

/** Is told of the faults in an execution as they happen. */
public interface Inspector {
    Inspector NONE = new Inspector() {};

    /** Two accesses to the word, not both reads, are unordered by happens-before. */
    default void race(Word word, ThreadStep earlier, ThreadStep later) {}

    /** A statement has written back a value computed from its read, over a write that came in between. */
    default void lostUpdate(ThreadStep read, ThreadStep lost, ThreadStep write) {}

    /** The read got only part of the write. */
    default void torn(WideAccess read, WideAccess write) {}
}
