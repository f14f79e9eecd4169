package varsharp.trace.notes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import varsharp.api.Category;
import varsharp.api.Event;
import varsharp.api.Span;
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

/**
 * Notes a change to a variable that is a copy, such as a value parameter or a {@code foreach} variable, when nothing in
 * the whole run reads such a change. Only the end of the run can tell.
 */
final class UnreadCopies {
    private static final Pattern LOOP = Pattern.compile("\\b(for|foreach|while|do)\\b");

    private final Notebook notebook;
    private final Names names;
    private final Map<Span, Site> sites = new LinkedHashMap<>();
    private final Map<Container, List<Watch>> watches = new WeakHashMap<>();

    /** The struct value that was read last, and the node of the variable that it is a copy of. */
    private Slots lastCopy;

    private HeapNode lastSource;

    /** All the instances of one variable, or the boxes of one conversion. */
    private static final class Site {
        boolean isRead;

        /** The note that the first change would get, and the statement of the latest. */
        String text;

        Span firstChange;
        Span lastChange;

        /** The variable, or null for boxes; and where its scope ends, or until that is known, its function. */
        Slot variable;

        Span end;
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

    UnreadCopies(Notebook notebook, Names names) {
        this.notebook = notebook;
        this.names = names;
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
                watch(scope, slot, "the item. Use a for loop and assign each item back");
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

    void exit(HeapNode scope, Span end) {
        for (Watch watch : Objects.requireNonNullElse(watches.remove(scope.container), List.<Watch>of())) {
            watch.site.end = end;
        }
    }

    void finish() {
        sites.forEach((place, site) -> {
            if (site.text != null && !site.isRead && (site.variable == null || !mayBeReadLater(site))) {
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
            site.end = site.end == null ? call.body : site.end;
        }
        site.lastChange =
                site.lastChange == null || statement.end() > site.lastChange.end() ? statement : site.lastChange;
    }

    /** Other input could take a branch, or another pass of a loop, that reads the change. The text must rule that out. */
    private static boolean mayBeReadLater(Site site) {
        String text = site.lastChange.file().text();
        int declared = Math.min(site.variable.symbol().span().end(), site.lastChange.start());
        String rest = text.substring(site.lastChange.end(), Math.max(site.lastChange.end(), site.end.end()));
        Pattern mention = Pattern.compile("(?<![\\w.])" + Pattern.quote(site.variable.name()) + "(?!\\w)");
        return mention.matcher(rest).find()
                || LOOP.matcher(text.substring(declared, site.lastChange.start()))
                        .find();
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
