package varsharp.trace;

import varsharp.api.Event;
import varsharp.api.EventKind;
import varsharp.api.Holder;
import varsharp.api.Span;
import varsharp.runtime.Slots;
import varsharp.trace.model.Clock;
import varsharp.trace.model.Names;
import varsharp.trace.model.TracedThread;
import varsharp.trace.model.Values;
import varsharp.trace.model.Vocabulary;

/** Reports the exceptions that the program throws or meets. One that the library throws and catches is its own affair. */
final class ExceptionEvents {
    /** Running the override would change the run. */
    private static final String OVERRIDDEN = "(its own Message is not run by the trace)";

    private final Clock clock;
    private final Window window;
    private final Showing showing;
    private final Values values;
    private final Names names;

    ExceptionEvents(Clock clock, Window window, Showing showing, Vocabulary vocabulary) {
        this.clock = clock;
        this.window = window;
        this.showing = showing;
        this.values = vocabulary.values();
        this.names = vocabulary.names();
    }

    /** A finally block that awaits sets its exception aside and throws it again, which is no new throw. */
    void thrown(Slots exception, TracedThread thread) {
        thread.failureReported &= thread.failure == exception;
        thread.failure = exception;
        if (thread.isInShownCode()) {
            reach(thread);
        }
    }

    /** Any exception in flight has come to the program's own code, or has ended the run. */
    void reach(TracedThread thread) {
        if (thread.failure != null && !thread.failureReported) {
            thread.failureReported = true;
            thread.thrownAt = clock.now().span();
            report(EventKind.THROW, thread.failure);
        }
    }

    void caught(Slots exception, Span clause, TracedThread thread) {
        if (thread.isInShownCode()) {
            reach(thread);
            clock.moveTo(clause);
            report(EventKind.CATCH, exception);
        }
        thread.failure = null;
    }

    private void report(EventKind kind, Slots exception) {
        Holder holder = showing.object(exception).holder;
        if (window.isDetailed) {
            String type = exception.type().name();
            String message = names.overridesMessage(exception.type())
                    ? OVERRIDDEN
                    : values.text().written(exception);
            String text = message != null ? message : "Exception of type '" + type + "' was thrown.";
            window.add(new Event.Failure(clock.now(), kind, type, text, holder));
        }
    }
}
