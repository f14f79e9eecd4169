package varsharp.scheduling;

import varsharp.runtime.Container;

/** Is told of the faults in an execution as they happen, and of what bears on judging them. */
public interface Inspector {
    Inspector NONE = new Inspector() {};

    /** Two accesses to the word, not both reads, are unordered by happens-before. */
    default void race(Word word, ThreadStep earlier, ThreadStep later) {}

    /** A statement has written back a value computed from its read, over a write that came in between. */
    default void lostUpdate(ThreadStep read, ThreadStep lost, ThreadStep write) {}

    /** The read got only part of the write. */
    default void torn(WideAccess read, WideAccess write) {}

    /** A spin loop has been woken by a change to this variable. */
    default void awaited(Container container, int slot) {}

    /** A spin loop has been cut short although the program prints how often it went round. */
    default void cutPrintedCount() {}

    /** A volatile write and a volatile read were all that ordered two threads. */
    default void volatileHandOff() {}
}
