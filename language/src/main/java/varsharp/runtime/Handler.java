package varsharp.runtime;

/**
 * A try statement that a thread is in. As in .NET, the handler is chosen before anything unwinds: filters run before
 * inner finally blocks, and with no handler no finally block runs.
 */
public abstract class Handler {
    /** No clause takes the exception. */
    public static final int DECLINED = -1;

    private final Handler outer;

    protected Handler(Handler outer) {
        this.outer = outer;
    }

    public final Handler outer() {
        return outer;
    }

    /** The index of the clause that takes the exception, or {@link #DECLINED}. */
    protected abstract int select(Object exception);

    /** Takes every exception: around a filter or a static constructor. */
    public static final class Barrier extends Handler {
        public Barrier(Handler outer) {
            super(outer);
        }

        @Override
        protected int select(Object exception) {
            return 0;
        }
    }
}
