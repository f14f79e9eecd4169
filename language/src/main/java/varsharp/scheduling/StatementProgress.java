package varsharp.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import varsharp.api.Span;

/**
 * How far a thread has come in the present statement of each of its calls. That, and the operands that are waiting, is
 * on the Java stack and cannot be read. But a statement is deterministic, so all of it follows from which statement it
 * is and from the values that it has been given so far.
 */
final class StatementProgress {
    /** Stands for an event that gives the statement no value. */
    enum Mark {
        CALL,
        WRITE,
        THROW,
        COUNTER
    }

    final List<Object> events = new ArrayList<>();

    /** Where the events of each call in progress begin. */
    private int[] starts = new int[8];

    private int depth;

    void statement(Span span) {
        dropFrom(starts[depth]);
        events.add(span);
    }

    void call() {
        events.add(Mark.CALL);
        if (++depth == starts.length) {
            starts = Arrays.copyOf(starts, 2 * depth);
        }
        starts[depth] = events.size();
    }

    void leave(Object result) {
        dropFrom(starts[depth--]);
        events.add(result);
    }

    private void dropFrom(int start) {
        for (int last = events.size() - 1; last >= start; last--) {
            events.remove(last);
        }
    }
}
