package varsharp.explore;

/** Is told of the faults in an execution as they happen. */
interface Inspector {
    Inspector NONE = new Inspector() {};

    /** Two accesses to the word, not both reads, are unordered by happens-before. */
    default void race(Word word, Step earlier, Step later) {}

    /** A statement has written back a value computed from its read, over a write that came in between. */
    default void lostUpdate(Step read, Step lost, Step write) {}

    /** The read got only part of the write. */
    default void torn(WideAccess read, WideAccess write) {}
}
