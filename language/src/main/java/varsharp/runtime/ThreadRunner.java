package varsharp.runtime;

import java.util.List;
import varsharp.api.Outcome;
import varsharp.api.Span;

/** Runs a thread's code, and turns what escapes from it into the end of the program. */
public final class ThreadRunner {
    private final GuestThreads guests;
    private final LibraryCalls library;
    private final StackOverflows overflows;
    private volatile boolean announcesEnd;

    ThreadRunner(GuestThreads guests, LibraryCalls library, StackOverflows overflows) {
        this.guests = guests;
        this.library = library;
        this.overflows = overflows;
    }

    /** Runs a thread's code; an unhandled exception or a stack overflow comes out as a {@link Halt}. */
    public void runThread(Runnable code) {
        try {
            code.run();
        } catch (Thrown thrown) {
            throw new Halt(unhandled(thrown));
        } catch (Unwinding.Overflow overflow) {
            throw new Halt(overflows.outcome(overflow.sites(), ""));
        } catch (StackOverflowError overflow) {
            throw new Halt(overflows.outcome(List.of(), ""));
        }
    }

    /** The program has used {@code AppDomain}, whose events are raised from now on. */
    public void announceEnd() {
        announcesEnd = true;
    }

    /** Raises {@code ProcessExit}, when the last foreground thread has ended or the program asks to exit. */
    public void beforeExit() {
        if (announcesEnd) {
            runThread(() -> library.call("System.AppDomain", "RaiseExit"));
        }
    }

    private Outcome unhandled(Thrown thrown) {
        Span location = StackTraces.location(thrown.sites());
        guests.pin(thrown.exception());
        if (announcesEnd) {
            library.call("System.AppDomain", "RaiseUnhandled", thrown.exception());
        }
        Object text = library.call("System.Runtime.CompilerServices.Failures", "Describe", thrown.exception());
        return new Outcome(Outcome.Status.THROWS, Outcome.ABORTED, "Unhandled exception. " + text + "\n", location);
    }
}
