package varsharp.trace.paths;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Category;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Slot;
import varsharp.symbols.EventSymbol;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodKind;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Names;
import varsharp.trace.model.Plan;
import varsharp.trace.model.Shown;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;

/** Is told the links of one path in order, and works out which to break, and how. */
final class Advice {
    private final Names names;
    private final List<Cure> cures = new ArrayList<>();

    /** The event that the path has just gone through, as the program would write it, and its reference to the handler. */
    private String event;

    private SlotKey handler;

    /** The delegate that the path went through last, until it reaches a captured variable. */
    private HeapNode delegate;

    Advice(Names names) {
        this.names = names;
    }

    /** Whether a slot is a field-like event. */
    static boolean isEvent(Slot slot) {
        return slot.symbol() instanceof FieldSymbol field && field.associated() instanceof EventSymbol;
    }

    /** The likeliest cure, or null. Clearing the subject itself is no cure for it. */
    Cure best(SlotKey subject) {
        Cure best = null;
        for (Cure cure : cures) {
            boolean applies = !cure.link().equals(subject) || cure.kind() == Cure.Kind.SHARED_CLOSURE;
            best = applies && (best == null || outranks(cure, best)) ? cure : best;
        }
        return best;
    }

    /** What the library advises gives way to what is nearer to the subject, which knows better why it holds it. */
    private static boolean outranks(Cure later, Cure earlier) {
        boolean isNearer = later.kind() == Cure.Kind.DECLARED || later.kind() == Cure.Kind.SUSPENDED;
        return later.kind().compareTo(earlier.kind()) > 0 || (isNearer && earlier.kind() == Cure.Kind.DECLARED);
    }

    /** For a path with no link that the program could break; may be null. */
    String without(String origin) {
        return Roots.FINALIZER_QUEUE.equals(origin)
                ? "it goes once a collection has run its finalizer; call GC.SuppressFinalize when that is not needed"
                : null;
    }

    /** {@code name} is the link's, and {@code code} is how an assignment to it would start. */
    void variable(Edge edge, String name, String code) {
        Slot slot = edge.slot();
        boolean calls = edge.target() instanceof DelegateObject target && (isEvent(slot) || target.function() == null);
        event = !calls ? null : slot.category() == Category.STATIC ? name : slot.name();
        handler = edge.reference();
        delegate = null;
        if (slot.symbol() instanceof ParameterSymbol parameter && (parameter.isThis() || slot.isAlias())) {
            add(Cure.Kind.SCOPE, edge, "let " + Names.withArticle(edge.node().plan.name) + " return");
        } else if (edge.node().plan.isScope()) {
            add(Cure.Kind.SCOPE, edge, "set " + code + " to null, or leave its scope");
        } else if (!(slot.symbol() instanceof FieldSymbol field && field.isReadOnly())) {
            add(Cure.Kind.VARIABLE, edge, "set " + code + " to null");
        } else {
            boolean isCollection = edge.target() instanceof Container target
                    && TracedHeap.peek(target).plan.outline.isCollection();
            add(
                    Cure.Kind.SCOPE,
                    edge,
                    isCollection
                            ? "remove from " + code + " what is no longer needed"
                            : "keep it somewhere shorter-lived than " + code + ", which is read-only");
        }
    }

    /** Tells whether the multicast delegate is that of the variable before it. */
    boolean subscription(Edge edge) {
        handler = edge.reference();
        return event != null;
    }

    void delegate(HeapNode node, MethodSymbol function) {
        delegate = node;
        if (event != null) {
            String how = function.kind() == MethodKind.LAMBDA
                    ? "keep the " + names.code(function) + " in a variable, and unsubscribe it with " + event
                            + " -= that variable"
                    : "unsubscribe with " + event + " -= " + function.name();
            cures.add(new Cure(Cure.Kind.EVENT, how, handler));
        }
        event = null;
    }

    void captured(Edge edge) {
        String name = edge.slot().name();
        boolean isThis = edge.index() == edge.node().plan.receiver;
        Shown shown = delegate == null ? null : delegate.shown;
        boolean used = shown == null
                || edge.node().shown == null
                || shown.uses.stream()
                        .anyMatch(use -> use.variable().closure == edge.node() && use.variable().slot == edge.index());
        if (!used) {
            String how = "the " + shown.code + " does not use '" + name
                    + "' but shares its closure, so make it in a method of its own"
                    + (isThis || edge.slot().type().isValueType() ? "" : ", or set " + name + " to null when done");
            add(Cure.Kind.SHARED_CLOSURE, edge, how);
        }
        delegate = null;
        event = null;
    }

    /** {@code how} is null for an item that cannot be removed. */
    void item(Edge edge, String how) {
        event = null;
        if (how != null) {
            add(Cure.Kind.ITEM, edge, how);
        }
    }

    void suspended(Edge edge, boolean started) {
        Plan plan = edge.node().plan;
        String name = Names.withArticle(plan.name);
        if (plan.function.isAsync()) {
            String awaited = names.line(edge.node().shown.suspendedAt);
            add(
                    Cure.Kind.SUSPENDED,
                    edge,
                    "let " + name + " finish: complete or cancel what it waits for at " + awaited);
        } else if (started) {
            add(Cure.Kind.SUSPENDED, edge, "run the iterator " + name + " to its end, or dispose of it");
        }
    }

    void libraryObject(Edge edge, boolean isQuery) {
        event = null;
        String declared = edge.node().plan.outline.cure();
        if (declared != null) {
            add(Cure.Kind.DECLARED, edge, declared);
        } else if (isQuery) {
            add(
                    Cure.Kind.QUERY,
                    edge,
                    "keep the results, with ToList(), and not the query, which holds its source and lambdas");
        }
    }

    private void add(Cure.Kind kind, Edge edge, String advice) {
        cures.add(new Cure(kind, advice, edge.reference()));
    }
}
