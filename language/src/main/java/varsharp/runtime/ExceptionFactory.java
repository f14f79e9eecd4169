package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.List;

/** Makes and throws C# exceptions, and remembers where they have been. */
public final class ExceptionFactory {
    private final LibraryCalls library;
    private final GuestThreads guests;
    private final SymbolLock lock;
    private final Observer observer;
    private final StackTraces stackTraces = new StackTraces();

    ExceptionFactory(LibraryCalls library, GuestThreads guests, SymbolLock lock, Observer observer) {
        this.observer = observer;
        this.library = library;
        this.guests = guests;
        this.lock = lock;
    }

    /** Makes a library exception and chooses its handler; the caller throws the result. */
    @TruffleBoundary
    public Thrown raise(String typeName, Object... constructorArguments) {
        return raiseObject(library.construct(typeName, constructorArguments), false);
    }

    /**
     * Chooses the handler, running filters on the way.
     *
     * @param again whether the stack trace continues from where the exception was last caught
     */
    @TruffleBoundary
    public Thrown raiseObject(Object exception, boolean again) {
        observer.thrown(exception);
        List<CodeSite> sites = stackTraces.start(exception, again);
        for (Handler handler = guests.current().handler; handler != null; handler = handler.outer()) {
            int clause = handler.select(exception);
            if (clause != Handler.DECLINED) {
                return new Thrown(exception, sites, handler, clause);
            }
        }
        return new Thrown(exception, sites, null, Handler.DECLINED);
    }

    /** What {@code Exception.StackTrace} gives. */
    @TruffleBoundary
    public String stackTrace(Object exception) {
        return lock.ask(() -> stackTraces.text(exception));
    }
}
