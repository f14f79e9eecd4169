package varsharp.trace.notes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import varsharp.api.Category;
import varsharp.api.Event;
import varsharp.api.Span;
import varsharp.bound.Body;
import varsharp.runtime.Container;
import varsharp.runtime.Layout;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Names;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedThread;
import varsharp.trace.model.VariableMaker;
import varsharp.trace.model.Vocabulary;

/**
 * Notes a change to a variable that is a copy, such as a value parameter or a {@code foreach} variable, when nothing in
 * the whole run reads such a change. Only the end of the run can tell.
 */
final class UnreadCopies {
    private final Notebook notebook;
    private final Names names;
    private final List<Body> bodies;
    private final Map<Span, Site> sites = new LinkedHashMap<>();
    private final Map<Container, List<Watch>> watches = new WeakHashMap<>();

    /** The struct value that was read last, and the node of the variable that it is a copy of. */
    private Slots lastCopy;

    private HeapNode lastSource;

    /** All the instances of one variable, or the boxes of one conversion. */
    private static final class Site {
        boolean isRead;

        /** The note that the first change would get. */
        String text;

        Span firstChange;

        /** The variable, or null for boxes; and the statements that have changed it. */
        Slot variable;

        final Set<Span> changes = new HashSet<>(2);
    }

    /** One instance. It keeps nothing of its container, which is a weak key. */
    private static final class Watch {
        final Site site;
        final int slot;
        final RuntimeType type;
        final String origin;

        /** The changed fields, and the method that changed them last, or null. */
        final Set<Slot> changed = Collections.newSetFromMap(new IdentityHashMap<>(2));

        MethodSymbol changer;

        Watch(Site site, int slot, RuntimeType type, String origin) {
            this.type = type;
            this.site = site;
            this.slot = slot;
            this.origin = origin;
        }
    }

    UnreadCopies(Notebook notebook, Vocabulary vocabulary) {
        this.notebook = notebook;
        this.names = vocabulary.names();
        this.bodies = vocabulary.bodies();
    }

    void noteCopy(Slots value, HeapNode source) {
        lastCopy = value;
        lastSource = source;
    }

    /** Whether a value was just read from storage that outlasts it, and so not from the locals of a call that returned it. */
    boolean isCopyOfVariable(Object value, HeapNode frame) {
        return value == lastCopy
                && value != null
                && (!lastSource.isGone() || !lastSource.plan.isShownCode || lastSource.frame == frame);
    }

    void enter(HeapNode scope) {
        for (int slot : scope.plan.variables) {
            Slot variable = scope.container.slot(slot);
            if (scope.is(Layout.Role.LOCALS)
                    && VariableMaker.hasFields(variable)
                    && variable.category() == Category.VALUE
                    && !variable.name().equals("this")) {
                watch(scope, slot, "the argument. Pass it by ref, return it");
            }
        }
    }

    /** A plain local or parameter is assigned as a whole. */
    void assign(HeapNode scope, int slot, Object value, TracedThread thread) {
        Slot variable = scope.container.slot(slot);
        if (variable.category() == Category.VALUE) {
            scope.plan.assignedParameters.set(slot);
            if (value != null && thread.isInShownCode() && thread.top().activation == scope.frame) {
                assignParameter(scope, slot, thread.top());
            }
        } else if (VariableMaker.hasFields(variable) && variable.symbol() instanceof LocalSymbol local) {
            if (local.kind() == LocalKind.FOREACH) {
                watch(scope, slot, "the item. Assign each item back by its index or key");
            } else if (local.kind() == LocalKind.PATTERN) {
                watch(scope, slot, "what the pattern matched. Assign it back");
            } else if (isCopyOfVariable(value, scope.frame)) {
                watch(scope, slot, "what it was given. Assign it back, use a ref local");
            } else if (scope.watched) {
                watches.getOrDefault(scope.container, new ArrayList<>(0)).removeIf(watch -> watch.slot == slot);
            }
        }
    }

    void watchBox(HeapNode box, Span conversion, String text) {
        Site site = sites.computeIfAbsent(conversion, _ -> new Site());
        site.text = text;
        site.firstChange = conversion;
        watches.put(box.container, List.of(new Watch(site, 0, box.container.type(), null)));
    }

    void write(HeapNode node, Container container, int slot, TracedThread thread) {
        Watch watch = container == node.container
                ? null
                : find(node, SlotKey.outermost(container, slot).slot());
        if (watch == null) {
            return;
        }
        watch.changed.add(container.slot(slot));
        watch.changer = calledOn(node, thread);
        if (watch.origin != null) {
            Slot variable = node.container.slot(watch.slot);
            String type = names.type(variable);
            String who = watch.changer == null ? "The assignment" : names.of(watch.changer);
            String text = who + " changed '" + variable.name() + "', and nothing reads the change: " + type
                    + " is a struct, so '" + variable.name() + "' is only a copy of " + watch.origin
                    + (((NamedType) variable.type().symbol()).isTuple()
                            ? ", or use a class."
                            : ", or make " + type + " a class.");
            change(watch.site, variable, thread.callOf(node.frame), text);
        }
    }

    void read(HeapNode node, Container container, int slot, TracedThread thread) {
        Watch watch = find(node, SlotKey.outermost(container, slot).slot());
        if (watch == null || watch.changed.isEmpty()) {
            return;
        }
        Slot part = container.slot(slot);
        boolean seesChange = part.struct() != null
                || watch.changed.contains(part)
                || watch.changed.contains(node.container.slot(watch.slot));
        // A method that only changes its struct may look at what it has done.
        boolean byChanger = watch.changer != null
                && watch.changer == calledOn(node, thread)
                && watch.changer.returnType().isVoid();
        watch.site.isRead |= seesChange && !byChanger;
    }

    /** A struct has been copied with no read to say from where, as for an inherited {@code Equals}. */
    void readSomewhere(RuntimeType type) {
        for (List<Watch> each : watches.values()) {
            each.forEach(watch -> watch.site.isRead |= watch.type == type && !watch.changed.isEmpty());
        }
    }

    void exit(HeapNode scope) {
        watches.remove(scope.container);
    }

    void finish() {
        sites.forEach((place, site) -> {
            if (site.text != null
                    && !site.isRead
                    && (site.variable == null
                            || !LaterReads.arePossible(bodies, site.variable.symbol(), site.changes))) {
                notebook.write(Event.Surprise.LOST_MUTATION, place, site.firstChange, null, site.text);
            }
        });
    }

    private void assignParameter(HeapNode scope, int slot, TracedThread.Call call) {
        Slot parameter = scope.container.slot(slot);
        Watch watch = watch(scope, slot, "the argument. Pass it by ref, return it");
        if (watch != null) {
            watch.changed.add(parameter);
            watch.changer = null;
            change(
                    watch.site,
                    parameter,
                    call,
                    "The assignment to '" + parameter.name()
                            + "' is lost, and nothing reads it: a value parameter is the method's own"
                            + " variable, so the caller's does not change. Pass it by ref, or return the new value.");
        }
    }

    private static void change(Site site, Slot variable, TracedThread.Call call, String text) {
        if (call == null || call.statement == null) {
            return;
        }
        Span statement = call.statement.span();
        if (site.text == null) {
            site.text = text;
            site.firstChange = statement;
            site.variable = variable;
        }
        site.changes.add(statement);
    }

    /** Null once a change to any instance of the variable has been read. */
    private Watch watch(HeapNode scope, int slot, String origin) {
        Span declaration = scope.container.slot(slot).symbol().span();
        Site site = declaration == null ? null : sites.computeIfAbsent(declaration, _ -> new Site());
        if (site == null || site.isRead) {
            return null;
        }
        Watch watch = find(scope, slot);
        if (watch == null) {
            watch = new Watch(site, slot, scope.container.slot(slot).type(), origin);
            scope.watched = true;
            watches.computeIfAbsent(scope.container, _ -> new ArrayList<>(1)).add(watch);
        }
        return watch;
    }

    private Watch find(HeapNode node, int slot) {
        for (Watch watch : watches.isEmpty() ? List.<Watch>of() : watches.getOrDefault(node.container, List.of())) {
            if (watch.slot == slot && !watch.site.isRead) {
                return watch;
            }
        }
        return null;
    }

    /** The method through which a variable's own function, or for a box any code, is reaching it; or null. */
    private static MethodSymbol calledOn(HeapNode node, TracedThread thread) {
        MethodSymbol called = null;
        for (TracedThread.Call call : thread.calls.reversed()) {
            if (node.frame != null
                    ? call.activation == node.frame
                    : call.function().containingType().definition() != boxedType(node)) {
                return called;
            }
            called = call.function();
        }
        return called;
    }

    private static NamedType boxedType(HeapNode box) {
        return ((NamedType) box.container.type().symbol()).definition();
    }
}
