package varsharp.runtime;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import varsharp.api.Outcome;

/** Reports a stack overflow as .NET does. */
public final class StackOverflows {
    private final SymbolLock lock;
    private Consumer<Outcome> exit;

    StackOverflows(SymbolLock lock) {
        this.lock = lock;
    }

    /** Offers a way out of an overflow that is slow to unwind. It takes the outcome, and must end the process. */
    public void setExit(Consumer<Outcome> wayOut) {
        exit = wayOut;
    }

    /** Takes the way out, if there is one. */
    public void abandon(Supplier<List<CodeSite>> innermost) {
        if (exit != null) {
            exit.accept(outcome(innermost.get(), "\n   ... and more calls"));
        }
    }

    Outcome outcome(List<CodeSite> sites, String rest) {
        String report = "Stack overflow.\n" + lock.ask(() -> StackTraces.folded(sites)) + rest + "\n";
        return new Outcome(Outcome.Status.STACK_OVERFLOW, Outcome.ABORTED, report, StackTraces.location(sites));
    }
}
