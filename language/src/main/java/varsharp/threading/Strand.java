package varsharp.threading;

import java.util.function.Supplier;
import varsharp.api.Outcome;
import varsharp.runtime.GuestThread;
import varsharp.runtime.Halt;
import varsharp.runtime.Program;

/** A thread of the program, as the threading library sees it. */
public abstract class Strand {
    /** The most threads that may be alive at once. */
    public static final int LIMIT = 2_000;

    /** The state of a thread's end gate once it has ended. */
    public static final int ENDED = 1;

    private final GuestThread guest;
    private final boolean pooled;
    private volatile boolean background;
    private volatile boolean interrupted;
    private volatile String name;

    /** Gives the thread, if there is one yet, that runs the static constructor for which this one waits. */
    private volatile Supplier<Strand> awaitedInitializer;

    protected Strand(GuestThread guest, boolean pooled) {
        this.guest = guest;
        this.pooled = pooled;
        this.background = pooled;
    }

    /** Ends a run that has passed {@link #LIMIT}. */
    public static Halt tooMany() {
        return new Halt(Outcome.limitReached("the program needs more than the limit of " + LIMIT + " threads at once"));
    }

    /** Is set to {@link #ENDED} when the thread ends. */
    public abstract Gate end();

    public final GuestThread guest() {
        return guest;
    }

    public final boolean isPooled() {
        return pooled;
    }

    public final boolean isBackground() {
        return background;
    }

    final void setBackground(boolean value) {
        background = value;
    }

    /** What the program has named it, or null. */
    public final String name() {
        return name;
    }

    final void rename(String value) {
        name = value;
    }

    public final boolean isInterrupted() {
        return interrupted;
    }

    public final void markInterrupted() {
        interrupted = true;
    }

    /** Called on this thread when it would wait. */
    public final void throwIfInterrupted(Program program) {
        if (interrupted) {
            interrupted = false;
            throw program.execution().exceptions().raise("System.Threading.ThreadInterruptedException");
        }
    }

    /**
     * Notes that this thread will wait for a static constructor that the owner is running. As in .NET, it must not if
     * the owner is itself, or is waiting for it: then this returns false, and the type is used half initialized.
     */
    public final boolean beginAwaitingInitializer(Supplier<Strand> owner) {
        Strand each = owner.get();
        while (each != null && each != this) {
            Supplier<Strand> next = each.awaitedInitializer;
            each = next == null ? null : next.get();
        }
        if (each == this) {
            return false;
        }
        awaitedInitializer = owner;
        return true;
    }

    public final void endAwaitingInitializer() {
        awaitedInitializer = null;
    }
}
