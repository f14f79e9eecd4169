package varsharp.scheduling;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.runtime.Container;
import varsharp.runtime.Layout;
import varsharp.runtime.Location;
import varsharp.runtime.Observer;
import varsharp.runtime.Slots;
import varsharp.runtime.Statics;
import varsharp.scheduling.StatementProgress.Mark;

/** Follows one execution, so that a {@link StateDigest} can sum up any of its states. */
public final class StateObserver implements Observer {
    private final SourceFacts facts;
    private final Observer next;
    final List<Slots> statics = new ArrayList<>();
    final Scheduler scheduler;
    private int initializations;

    /** Output and calls are passed on. */
    public StateObserver(Scheduler scheduler, SourceFacts facts, Observer next) {
        this.scheduler = scheduler;
        this.facts = facts;
        this.next = next;
    }

    private StatementProgress progress() {
        return progressOf(scheduler.currentStrand());
    }

    private static StatementProgress progressOf(Fiber fiber) {
        if (fiber.progress == null) {
            fiber.progress = new StatementProgress();
        }
        return fiber.progress;
    }

    /** Adds what a step gives its thread, where no read reports that. */
    public void noteStep(ThreadStep step) {
        List<Object> events = progressOf(step.fiber).events;
        events.add(step.kind);
        if (step.resource instanceof ModelGate) {
            events.add(step.stateBefore);
        } else if (step.access != null) {
            events.add(
                    facts.interestIn(step.access.container.slot(step.access.slot)) == SourceFacts.Interest.NONE
                            ? Mark.COUNTER
                            : step.value);
        }
    }

    @Override
    public void statement(Span span) {
        Fiber fiber = scheduler.currentStrand();
        progressOf(fiber).statement(span);
        // What earlier statements left in their operands is dead, and would tell equal states apart.
        fiber.guest().activations().getLast().clearOperands();
    }

    @Override
    public void call(Slots activation, boolean resumed, Span at) {
        progress().call();
        next.call(activation, resumed, at);
    }

    @Override
    public void leave(Slots activation, Departure how, Object result, Span at) {
        progress().leave(how == Departure.THREW ? Mark.THROW : result);
    }

    @Override
    public void read(Container container, int slot, Object value, Location via, Span at) {
        progress()
                .events
                .add(facts.interestIn(container.slot(slot)) == SourceFacts.Interest.NONE ? Mark.COUNTER : value);
    }

    @Override
    public void write(Container container, int slot, Object value, Location via, Span at) {
        progress().events.add(Mark.WRITE);
    }

    @Override
    public void allocate(Container container, Span at) {
        if (container instanceof Slots slots
                && slots.role() == Layout.Role.STATICS
                && !scheduler.currentStrand().guest().statics().containsValue(slots)) {
            statics.add(slots);
        }
    }

    @Override
    public void output(String text) {
        next.output(text);
    }

    /** Grows whenever a type's statics are made or initialized, which any thread might have done in this one's place. */
    public int staticsUsed() {
        return statics.size() + initializations;
    }

    @Override
    public void initialization(Statics type, boolean starts) {
        initializations++;
    }
}
