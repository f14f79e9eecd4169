package varsharp.api;

/** Lets another thread stop the runs that have this in their {@link Options}. They return what they have so far. */
public final class Cancellation {
    private volatile boolean cancelled;

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }
}
