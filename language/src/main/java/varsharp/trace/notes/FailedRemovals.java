package varsharp.trace.notes;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Event;
import varsharp.api.Moment;
import varsharp.api.Span;
import varsharp.bound.Body;
import varsharp.display.Entries;
import varsharp.display.Outline;
import varsharp.runtime.Box;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Layout;
import varsharp.runtime.Slots;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.LibraryWork;
import varsharp.trace.model.Names;
import varsharp.trace.model.Referrers;
import varsharp.trace.model.Shown;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.TracedThread;
import varsharp.trace.model.Vocabulary;

/**
 * Notes a {@code -=} of a delegate that was made for the occasion and so cannot be in the list, and a {@code Remove} that
 * misses an object which is there. Removing what merely is absent, as before each {@code +=}, is ordinary code.
 */
final class FailedRemovals {
    private static final int MOST_HANDLERS = 64;

    private final Notebook notebook;
    private final Names names;
    private final Entries entries;
    private final List<Body> bodies;
    private Forwarders forwarders;

    FailedRemovals(Notebook notebook, Vocabulary vocabulary) {
        this.notebook = notebook;
        this.names = vocabulary.names();
        this.entries = new Entries(vocabulary.outlines());
        this.bodies = vocabulary.bodies();
    }

    void removeNothing(List<DelegateObject> subscribed, DelegateObject absent, List<TracedThread.Call> calls) {
        missHandler("-=", "+=", subscribed, absent, calls);
    }

    /** A member of a collection has returned false. */
    void failToRemove(LibraryWork work, List<TracedThread.Call> calls) {
        List<SlotKey> parameters = work.member().name().endsWith("Remove") ? work.parameters() : List.of();
        Object given = parameters.isEmpty()
                ? null
                : parameters.getFirst().container().get(parameters.getFirst().slot());
        if (given instanceof DelegateObject absent) {
            boolean inEvent = calls.getLast().function().kind() == MethodKind.REMOVER;
            List<DelegateObject> handlers = handlers(work.receiver().container);
            missHandler(
                    inEvent ? "-=" : work.member().name(), inEvent ? "+=" : "the collection", handlers, absent, calls);
            return;
        }
        Shown object =
                given instanceof Slots slots && slots.role() == Layout.Role.OBJECT ? TracedHeap.shown(slots) : null;
        Span statement = notebook.now().span();
        if (object != null
                && !notebook.has(Event.Surprise.REMOVED_NOTHING, statement)
                && Referrers.isIn(TracedHeap.peek((Slots) given), work.receiver())
                && isKey(given, work.receiver().container)) {
            String text = work.member().name() + " removed nothing, although " + object.holder.label()
                    + " is in the collection, which goes on holding it. "
                    + "It was filed by its hash code or order, and a field that decides that has changed since. Remove it before changing it, or compare by fields that never change.";
            notebook.write(Event.Surprise.REMOVED_NOTHING, statement, statement, null, text);
        }
    }

    /** {@code calls} are the thread's, since the removal may be in an event's own accessor. */
    private void missHandler(
            String remover,
            String adder,
            List<DelegateObject> subscribed,
            DelegateObject absent,
            List<TracedThread.Call> calls) {
        Moment statement = null;
        for (TracedThread.Call call : calls) {
            statement = call.isShown() && call.function().kind() != MethodKind.REMOVER ? call.statement : statement;
        }
        if (statement == null || absent.function() == null || subscribed.isEmpty()) {
            return;
        }
        String cure = " Keep the delegate that " + adder + " is given in a variable, and give that to " + remover + ".";
        String reason = reason(subscribed, absent, statement, cure);
        if (reason != null) {
            String text = "This " + remover
                    + " removed nothing, so the handler is still subscribed and still holds what it uses. " + reason;
            notebook.write(Event.Surprise.REMOVED_NOTHING, statement.span(), statement.span(), null, text);
        }
    }

    private List<DelegateObject> handlers(Container collection) {
        List<DelegateObject> found = new ArrayList<>();
        entries.forEach(
                collection,
                entry -> keyOrItem(entry) instanceof DelegateObject handler
                        && found.add(handler)
                        && found.size() < MOST_HANDLERS);
        return found;
    }

    private static Object keyOrItem(Entries.Entry entry) {
        return entry.keys() == null
                ? entry.items().get(entry.itemSlot())
                : entry.keys().get(entry.keySlot());
    }

    private boolean isKey(Object object, Container collection) {
        boolean[] found = {false};
        entries.forEach(collection, entry -> {
            found[0] = object == keyOrItem(entry) && entry.index() == Outline.ABSENT;
            return !found[0];
        });
        return found[0];
    }

    private String reason(List<DelegateObject> subscribed, DelegateObject absent, Moment statement, String cure) {
        MethodSymbol function = absent.function().symbol();
        if (function.kind() == MethodKind.LAMBDA && statement.span().contains(function.span())) {
            return "A lambda that is written a second time is another method, however alike the two look." + cure;
        }
        if (subscribed.stream().noneMatch(part -> part.function() == absent.function())) {
            MethodSymbol lambda = forwarder(subscribed, function, statement.span());
            return lambda == null
                    ? null
                    : "What was subscribed is the " + names.code(lambda) + ", which calls " + function.name()
                            + " but is another method." + cure;
        }
        if (!isMadeBy(statement, absent)) {
            return null;
        }
        if (function.isNested()) {
            return "The " + names.code(function)
                    + " that was subscribed captured the variables of another call, so the two delegates differ."
                    + cure;
        }
        if (absent.target() instanceof Box) {
            return "Each delegate of a struct's method has a boxed copy of its own, so no two are equal." + cure;
        }
        return absent.target() instanceof Container target && isMadeBy(statement, target)
                ? names.target(function)
                        + " was subscribed on another object than this new one. Unsubscribe with the same object."
                : null;
    }

    /** A subscribed lambda that stands in for a method which the program never subscribes itself; or null. */
    private MethodSymbol forwarder(List<DelegateObject> subscribed, MethodSymbol method, Span statement) {
        forwarders = forwarders != null ? forwarders : new Forwarders(bodies);
        return subscribed.stream()
                .filter(part -> part.function() != null)
                .map(part -> part.function().symbol())
                .filter(lambda -> forwarders.forwards(lambda, method) && forwarders.isDelegateOnlyIn(statement, method))
                .findFirst()
                .orElse(null);
    }

    private static boolean isMadeBy(Moment statement, Container object) {
        HeapNode node = TracedHeap.peek(object);
        return node != null && !statement.isAfter(node.born);
    }
}
