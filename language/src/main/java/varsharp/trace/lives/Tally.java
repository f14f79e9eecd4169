package varsharp.trace.lives;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import varsharp.api.Event;
import varsharp.api.Lifetimes;
import varsharp.api.Moment;
import varsharp.api.Span;
import varsharp.api.Why;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Shown;

/** Adds up the lives of containers, or of one variable of each where that begins late. */
final class Tally {
    private final Bar inScope = new Bar();
    private final Bar extended = new Bar();
    private final Map<Where, Count> endings = new LinkedHashMap<>();
    private Count latestEnding;
    private long instances;
    private long elements;
    private long extensions;
    private long longest;
    private Moment created;
    private Moment scopeLeft;
    private Life last;
    private Life firstExtended;

    /** One container's life, which ends when it is made. */
    record Life(HeapNode node, Shown shown, Moment born, Moment end, Event.Reason reason) {
        boolean isExtended() {
            return shown.exit != null && reason != Event.Reason.SCOPE;
        }
    }

    private record Where(Event.Reason reason, Span span) {}

    private static final class Count {
        final Event.Reason reason;
        final Moment first;
        long instances;
        long elements;

        Count(Event.Reason reason, Moment first) {
            this.reason = reason;
            this.first = first;
        }
    }

    void add(Life life) {
        Moment born = life.born();
        Moment left = life.isExtended() ? life.shown().exit.at : life.end();
        instances++;
        elements += life.node().container.size();
        created = created == null || created.isAfter(born) ? born : created;
        last = last == null || !last.end().isAfter(life.end()) ? life : last;
        longest = Math.max(longest, life.end().step() - born.step());
        inScope.add(born.step(), left.step());
        if (life.isExtended() || life.reason() == Event.Reason.SCOPE) {
            scopeLeft = scopeLeft == null || left.isAfter(scopeLeft) ? left : scopeLeft;
        }
        if (life.isExtended()) {
            extensions++;
            extended.add(left.step(), life.end().step());
            firstExtended = firstExtended == null || firstExtended.born().isAfter(born) ? life : firstExtended;
        }
        Count ending = ending(life);
        ending.instances++;
        ending.elements += life.node().container.size();
    }

    boolean isEmpty() {
        return instances == 0;
    }

    /** The most steps that any one lasted. */
    long longest() {
        return longest;
    }

    /**
     * The lives of the objects, or of one slot's variables.
     *
     * @param eachElement whether to count the elements of arrays
     * @param name the variable's path
     * @param ends says how a life ended
     */
    Lifetimes.Lives lives(int slot, boolean eachElement, String name, Function<Life, Why.End> ends) {
        List<Lifetimes.Ending> commonest = endings.values().stream()
                .map(count ->
                        new Lifetimes.Ending(count.reason, count.first, eachElement ? count.elements : count.instances))
                .sorted(Comparator.comparingLong(Lifetimes.Ending::count).reversed())
                .toList();
        Lifetimes.Extension extension = null;
        if (firstExtended != null) {
            Shown shown = firstExtended.shown();
            extension = new Lifetimes.Extension(
                    extensions,
                    shown.exit.at,
                    shown.capturers(slot),
                    shown.exit.pathTo(name),
                    ends.apply(firstExtended));
        }
        long count = eachElement ? elements : instances;
        return new Lifetimes.Lives(
                count, created, scopeLeft, ends.apply(last), commonest, inScope, extended, extension);
    }

    /** Nearly every life ends as the one before it did, and all that end with their scope count as one ending. */
    private Count ending(Life life) {
        boolean placed = life.reason() == Event.Reason.UNREACHABLE;
        Count latest = latestEnding;
        if (latest == null
                || latest.reason != life.reason()
                || (placed && latest.first.span() != life.end().span())) {
            Span span = placed ? life.end().span() : null;
            Span line = span == null
                    ? null
                    : new Span(
                            span.file(),
                            span.file().lineStart(span.line()),
                            span.file().lineStart(span.line()));
            latestEnding =
                    endings.computeIfAbsent(new Where(life.reason(), line), _ -> new Count(life.reason(), life.end()));
        }
        return latestEnding;
    }
}
