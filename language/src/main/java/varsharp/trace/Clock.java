package varsharp.trace;

import varsharp.api.Moment;
import varsharp.api.Span;

/** The current {@link Moment} of a run. */
final class Clock {
    private Moment now = new Moment(0, 0, 1, null, false);

    Moment now() {
        return now;
    }

    void step(Span statement) {
        now = new Moment(now.order() + 1, now.step() + 1, now.thread(), statement, false);
    }

    void moveTo(Span code) {
        switchTo(now.thread(), code);
    }

    void leaveScope(Span end) {
        now = new Moment(now.order() + 1, now.step(), now.thread(), end, true);
    }

    void switchTo(int thread, Span code) {
        now = new Moment(now.order() + 1, now.step(), thread, code, false);
    }
}
