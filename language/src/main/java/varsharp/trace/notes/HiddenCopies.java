package varsharp.trace.notes;

import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import varsharp.api.Event;
import varsharp.api.Span;
import varsharp.runtime.Box;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Observer;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Names;
import varsharp.trace.model.Referrers;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.TracedThread;

/** Notes a change to a copy of a struct that the program has no name for. */
final class HiddenCopies {
    private final Notebook notebook;
    private final Names names;
    private final UnreadCopies unread;

    /** Weak, since a copy's node says nothing when it dies. */
    private final Map<Container, Copy> copies = new WeakHashMap<>();

    /** Why a container holds a copy. */
    private sealed interface Copy {}

    /** The call at {@code depth} runs on it. */
    private record Receiver(Slots original, Observer.Copying why, Span receiver, int depth) implements Copy {}

    /** The {@code this} of an iterator or async method. */
    private record Suspendable(int slot) implements Copy {}

    private record Boxed(Slots original, Span conversion) implements Copy {}

    HiddenCopies(Notebook notebook, Names names, UnreadCopies unread) {
        this.notebook = notebook;
        this.names = names;
        this.unread = unread;
    }

    void add(HeapNode copy, Observer.Copying why, Span receiver, TracedThread thread) {
        if (!notebook.has(Event.Surprise.LOST_MUTATION, receiver)) {
            watch(copy, new Receiver(snapshot(copy.container), why, receiver, thread.calls.size()));
        }
    }

    void box(HeapNode box, Span conversion) {
        Slots struct = (Slots) ((Box) box.container).value();
        if (unread.isCopyOfVariable(struct, null) && !notebook.has(Event.Surprise.LOST_MUTATION, conversion)) {
            watch(box, new Boxed(snapshot(struct), conversion));
        }
    }

    void enter(HeapNode scope) {
        for (int slot : scope.plan.variables) {
            Slot variable = scope.container.slot(slot);
            if (variable.struct() != null
                    && variable.symbol() instanceof ParameterSymbol parameter
                    && parameter.isThis()) {
                watch(scope, new Suspendable(slot));
            }
        }
    }

    void forget(HeapNode scope) {
        copies.remove(scope.container);
    }

    void write(HeapNode node, int slot, TracedThread thread) {
        switch (copies.get(node.container)) {
            case Receiver copy
            when thread.calls.size() > copy.depth() && !isSame(copy.original(), node.container) ->
                receiver(copy, thread.calls.get(copy.depth()).function());
            case Suspendable copy when copy.slot() == slot -> suspendable(node, thread.callOf(node.frame));
            case Boxed copy
            when !isSame(copy.original(), (Container) node.container.get(0)) -> boxed(node, copy, thread);
            case null, default -> {}
        }
    }

    private void watch(HeapNode node, Copy copy) {
        node.watched = true;
        copies.put(node.container, copy);
    }

    private void receiver(Receiver copy, MethodSymbol member) {
        // Using up a fresh value, as in GetEnumerator().MoveNext() or a fluent chain, loses nothing.
        if (copy.why() == Observer.Copying.RESULT && !member.returnType().isVoid()) {
            return;
        }
        String name = (member.associated() == null ? member : member.associated()).name();
        // An implicit this has the span of the member's name.
        String written = copy.receiver().text().replaceFirst("^\\.", "");
        String receiver = written.equals(name) ? "this" : written;
        String why = switch (copy.why()) {
            case READ_ONLY -> "it is read-only here. The change is lost. Make it writable, or make its type a class.";
            case RESULT ->
                "it is a value, not a variable. The change is lost. Copy it to a local, change that and assign it back, or make its type a class.";
            case USING ->
                "using keeps a copy of a struct that it is given. The change is lost. Declare the variable in the using, or make its type a class.";
            case NULLABLE ->
                "?. takes a struct out of a nullable by value. The change is lost. Copy its Value to a local, change that and assign it back.";
        };
        note(
                copy.receiver(),
                copy.receiver(),
                names.of(member) + " changed a hidden copy of '" + receiver + "', because " + why);
    }

    private void suspendable(HeapNode scope, TracedThread.Call call) {
        MethodSymbol method = scope.plan.function;
        String type = method.containingType().name();
        note(
                method.span(),
                call == null || call.statement == null ? notebook.now().span() : call.statement.span(),
                scope.plan.name + " changed a hidden copy of its " + type + ", because "
                        + (method.isAsync() ? "an async method" : "an iterator")
                        + " of a struct works on a copy of 'this'. The change is lost. Make "
                        + type + " a class, or return the new value.");
    }

    /** A box that the program has stored somewhere may be meant to change, which only a later read can show. */
    private void boxed(HeapNode box, Boxed copy, TracedThread thread) {
        boolean inDelegate = false;
        boolean stored = false;
        for (HeapNode.Referrer each = box.referrers; each != null; each = each.next) {
            if (Referrers.stillRefers(each, box)) {
                HeapNode holder = TracedHeap.peek(each.container);
                inDelegate |= each.container instanceof DelegateObject;
                stored |= !holder.plan.isOnStack()
                        || !each.container.slot(each.slot).isHidden();
            }
        }
        String source = copy.conversion().text();
        String type = names.type(box.container.type());
        String member = thread.innermostShown() == null ? "A method" : thread.innermostShown().activation.plan.name;
        String lost = member + " changed a boxed copy made by '" + source + "', because ";
        copies.remove(box.container);
        if (inDelegate) {
            note(
                    copy.conversion(),
                    copy.conversion(),
                    lost
                            + "a delegate of a struct's method holds its own copy. The variable does not change. Use a lambda that calls the method, or make "
                            + type + " a class.");
            return;
        }
        String text = lost
                + "converting a struct to an interface copies it. The variable does not change. Pass it by ref to a generic method, call the method directly, or make "
                + type + " a class.";
        if (stored) {
            unread.watchBox(box, copy.conversion(), text);
        } else {
            note(copy.conversion(), copy.conversion(), text);
        }
    }

    private void note(Span place, Span code, String text) {
        notebook.write(Event.Surprise.LOST_MUTATION, place, code, null, text);
    }

    private static Slots snapshot(Container struct) {
        return (Slots) ((Slots) struct).layout().copy(struct);
    }

    private static boolean isSame(Container first, Container second) {
        for (int i = 0; i < first.size(); i++) {
            boolean same = first.slot(i).struct() == null
                    ? Objects.equals(first.get(i), second.get(i))
                    : isSame((Container) first.get(i), (Container) second.get(i));
            if (!same) {
                return false;
            }
        }
        return true;
    }
}
