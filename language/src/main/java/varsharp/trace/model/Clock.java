package varsharp.trace.model;

import varsharp.api.Moment;
import varsharp.api.Span;

/** The current {@link Moment} of a run. */
public final class Clock {
    private Moment now = new Moment(0, 0, 1, null, false, null);

    public Moment now() {
        return now;
    }

    /** The same moment, pointing at other code. */
    public Moment nowAt(Span code) {
        return now.at(code);
    }

    public void step(Span statement) {
        now = new Moment(now.order() + 1, now.step() + 1, now.thread(), statement, false, null);
    }

    public void moveTo(Span code) {
        switchTo(now.thread(), code, null);
    }

    public void leaveScope(Span end, String cause) {
        now = new Moment(now.order() + 1, now.step(), now.thread(), end, true, cause);
    }

    /** The cause is null if the code speaks for itself. */
    public void switchTo(int thread, Span code, String cause) {
        now = new Moment(now.order() + 1, now.step(), thread, code, false, cause);
    }
}
