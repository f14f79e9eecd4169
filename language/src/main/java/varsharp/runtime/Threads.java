package varsharp.runtime;

/** Runs a program's threads: really in parallel, or one at a time under a scheduler. */
public interface Threads {
    /**
     * Runs {@code main} as {@link GuestThreads#mainThread()}, and returns when every foreground thread has ended. If any
     * thread ends in a {@link Halt}, stops the others and throws it.
     */
    void runMain(Execution execution, Runnable main);

    /**
     * Returns once the type is initialized, or is being initialized by this thread or by one that waits for this one.
     * The first caller calls {@link Statics#runInitializer()}. An observed program calls this at every use of a type
     * that has an initializer; any other, only until it is done.
     */
    void initialize(Execution execution, Statics statics);

    /** Called before each write to standard output or standard error, whose order a scheduler may vary. */
    default void beforeOutput(Execution execution) {}

    /** Called before {@code Environment.ExitCode} is set, which a scheduler may order against the program's end. */
    default void beforeExitCode() {}
}
