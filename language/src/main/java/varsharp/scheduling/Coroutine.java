package varsharp.scheduling;

/** Code that runs only while its resumer waits. The body must catch what it throws. */
interface Coroutine {
    /** Runs the body until it suspends or ends. */
    void resume();

    /** Called by the body. */
    void suspend();
}
