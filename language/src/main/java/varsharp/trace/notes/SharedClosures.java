package varsharp.trace.notes;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import varsharp.api.Event;
import varsharp.api.Moment;
import varsharp.api.Span;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.Layout;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;
import varsharp.symbols.SpecialType;
import varsharp.trace.model.Capture;
import varsharp.trace.model.Edges;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Names;
import varsharp.trace.model.Route;
import varsharp.trace.model.ScopeExit;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.paths.Scene;
import varsharp.trace.paths.Walk;

/** Notes a variable that keeps memory alive only because a delegate that does not use it holds its closure. */
public final class SharedClosures {
    /** A shorter string matters only if it is kept to the end. */
    private static final int LONG_STRING = 64;

    private static final int SHORTEST_STRING = 4;
    private static final int SHORT_ARRAY = 16;

    /** How often one declaration's dead closures are searched, since each search may cover all that died with it. */
    private static final int MOST_SEARCHES = 20;

    private final Notebook notebook;
    private final Map<Slot, Integer> searches = new HashMap<>();

    SharedClosures(Notebook notebook) {
        this.notebook = notebook;
    }

    /** Learns the last step in which a node was reachable. Only delegates matter. */
    public void reachableUntil(HeapNode node, long step) {
        if (node.shown == null || !(node.container instanceof DelegateObject delegate) || node.shown.uses.isEmpty()) {
            return;
        }
        for (Capture.Use use : node.shown.uses) {
            use.variable().neededUntil = Math.max(use.variable().neededUntil, step);
        }
        forEachClosure(delegate.target(), closure -> {
            ScopeExit exit = closure.shown == null ? null : closure.shown.exit;
            if (exit != null && step > exit.keptUntil) {
                exit.keeper = node;
                exit.keptUntil = step;
            }
        });
    }

    /** Looks back over the life of a closure that outlived its scope and has died. Its notes go to {@code sink}. */
    public void review(ScopeExit exit, Moment end, Consumer<Event> sink) {
        HeapNode closure = exit.closure;
        for (int slot = 0; !exit.reviewed && exit.keeper != null && slot < closure.container.size(); slot++) {
            Capture capture = closure.shown.capture(slot);
            long needed = Math.max(exit.at.step(), capture == null ? 0 : capture.neededUntil);
            SlotKey variable = new SlotKey(closure.container, slot);
            if (exit.keptUntil > needed && isCandidate(variable)) {
                String kept = kept(variable, LONG_STRING, object -> diedWith(variable, object, exit.keeper, end));
                Event.Note note = kept == null ? null : note(variable, kept, exit.keeper, end, "was");
                if (note != null) {
                    sink.accept(note);
                }
            }
        }
    }

    /** Looks at the closures that are still alive when the entry point returns. */
    public void review(Scene scene, Consumer<Event> sink) {
        if (scene.nodes().stream()
                .noneMatch(node -> node.state == HeapNode.State.OUT_OF_SCOPE && node.container.size() > 1)) {
            return;
        }
        Map<SlotKey, HeapNode> keepers = needless(scene.newWalk().from(scene.roots(), Walk.Passage.OPEN));
        if (keepers.isEmpty()) {
            return;
        }
        Walk without = scene.newWalk();
        without.from(scene.roots(), (from, slot, _) -> !keepers.containsKey(SlotKey.outermost(from, slot)));
        keepers.forEach((variable, keeper) -> {
            String kept = isCandidate(variable)
                    ? kept(variable, SHORTEST_STRING, object -> without.route(object) == null)
                    : null;
            Event.Note note = kept == null ? null : note(variable, kept, keeper, scene.now(), "is");
            if (note != null) {
                sink.accept(note);
            }
        });
    }

    /** The variables of reachable closures that no reachable function uses, each with a delegate that holds it. */
    private Map<SlotKey, HeapNode> needless(List<HeapNode> reachable) {
        Map<HeapNode, HeapNode> keepers = new LinkedHashMap<>();
        Set<HeapNode> inUse = new HashSet<>();
        Set<Capture> needed = new HashSet<>();
        for (HeapNode node : reachable) {
            if (node.container instanceof DelegateObject delegate && node.shown != null) {
                node.shown.uses.forEach(use -> needed.add(use.variable()));
                forEachClosure(delegate.target(), closure -> keepers.putIfAbsent(closure, node));
            } else if (node.is(Layout.Role.ACTIVATION)
                    || (node.is(Layout.Role.OBJECT) && node.container.type().machine() != null)) {
                Edges.forEach(node.container, (_, _, to) -> forEachClosure(to, inUse::add));
            }
        }
        Map<SlotKey, HeapNode> needless = new LinkedHashMap<>();
        keepers.forEach((closure, keeper) -> {
            if (closure.shown != null && closure.shown.exit != null) {
                closure.shown.exit.reviewed = true;
                for (int slot = 0; !inUse.contains(closure) && slot < closure.container.size(); slot++) {
                    SlotKey variable = new SlotKey(closure.container, slot);
                    if (!needed.contains(closure.shown.capture(slot)) && isCandidate(variable)) {
                        needless.put(variable, keeper);
                    }
                }
            }
        });
        return needless;
    }

    private static void forEachClosure(Object environment, Consumer<HeapNode> action) {
        if (environment instanceof Slots closure && closure.role() == Layout.Role.CLOSURE) {
            action.accept(TracedHeap.peek(closure));
            for (int i = 0; i < closure.size(); i++) {
                forEachClosure(closure.get(i), action);
            }
        }
    }

    private boolean isCandidate(SlotKey variable) {
        return !variable.description().isHidden()
                && !isSmallAndMeantToLast(variable)
                && !notebook.has(Event.Surprise.SHARED_CLOSURE, place(variable));
    }

    /** Where each branch of a method stores a lambda of its own, the small leftovers of the other branches are no mistake. */
    private static boolean isSmallAndMeantToLast(SlotKey variable) {
        HeapNode closure = TracedHeap.peek(variable.container());
        Object content = variable.container().get(variable.slot());
        boolean small = content instanceof String text
                ? text.length() < LONG_STRING
                : content instanceof ArrayObject array
                        && array.size() <= SHORT_ARRAY
                        && array.slot(0).type().special() == SpecialType.STRING;
        return small
                && closure.shown.capture(variable.slot()) == null
                && closure.plan.capturedSlots.get(variable.slot());
    }

    private static Span place(SlotKey variable) {
        HeapNode closure = TracedHeap.peek(variable.container());
        return variable.slot() == closure.plan.receiver
                ? closure.plan.function.span()
                : variable.description().symbol().span();
    }

    /** Words for something in a variable that nothing else keeps, or null. Sharing does no harm without that. */
    private String kept(SlotKey variable, int shortestString, Predicate<HeapNode> isKeptOnlyHere) {
        Object content = variable.container().get(variable.slot());
        if (content instanceof String text) {
            // A literal is never freed.
            boolean matters = text.length() >= shortestString
                    && !place(SlotKey.outermost(variable.container(), variable.slot()))
                            .file()
                            .text()
                            .contains('"' + text + '"');
            return matters ? "its string of " + text.length() + " characters" : null;
        }
        if (content instanceof Slots struct && struct.owner() == variable.container()) {
            return IntStream.range(0, struct.size())
                    .mapToObj(field -> kept(new SlotKey(struct, field), shortestString, isKeptOnlyHere))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
        HeapNode object = content instanceof Container container ? TracedHeap.peek(container) : null;
        return object != null && object.shown != null && isKeptOnlyHere.test(object)
                ? object.shown.holder.label()
                : null;
    }

    private boolean diedWith(SlotKey variable, HeapNode object, HeapNode keeper, Moment end) {
        Route route = object.lastRoute;
        if (route == null
                || route.length() == 0
                || !SlotKey.outermost(route.container, route.slot).equals(variable)
                || searches.merge(variable.description(), 1, Integer::sum) > MOST_SEARCHES) {
            return false;
        }
        Set<HeapNode> reached = new HashSet<>(Set.of(keeper));
        Deque<HeapNode> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            Edges.forEach(waiting.pop().container, (from, slot, to) -> {
                HeapNode next = TracedHeap.peek(to);
                boolean diedToo = next != null && next.state == HeapNode.State.DEAD && !next.lastHeld.isAfter(end);
                if (diedToo && !SlotKey.outermost(from, slot).equals(variable) && reached.add(next)) {
                    waiting.push(next);
                }
            });
        }
        return !reached.contains(object);
    }

    /** Null if the place has had its note. */
    private Event.Note note(SlotKey variable, String kept, HeapNode keeper, Moment at, String verb) {
        if (!notebook.take(Event.Surprise.SHARED_CLOSURE, place(variable))) {
            return null;
        }
        HeapNode closure = TracedHeap.peek(variable.container());
        Slot slot = variable.description();
        String name = "'" + slot.name() + "'";
        String used = keeper.shown.uses.stream()
                .map(use -> "'" + use.variable().description().name() + "'")
                .collect(Collectors.joining(" and "));
        List<String> capturers = closure.shown.capturers(variable.slot());
        String capturer = capturers.isEmpty()
                ? "other code of " + Names.withArticle(closure.plan.name) + " captures " + name
                        + ", even though it never ran"
                : (capturers.getFirst().equals(keeper.shown.code) ? "another " : "the ") + capturers.getFirst()
                        + " captures " + name;
        boolean sameScope = keeper.shown.uses.stream().anyMatch(use -> use.variable().closure == closure);
        String reason;
        if (sameScope) {
            reason = "All the captured variables of one scope share a closure, and " + capturer + ".";
        } else if (closure.hasLife()) {
            reason =
                    "Its closure is linked to that of the scope around it, because some function uses variables of both, and "
                            + capturer + ".";
        } else {
            reason =
                    "Its closure also holds 'this', because " + capturer + " together with a variable of that closure.";
        }
        String cure = " Make the " + keeper.shown.code + " in a method of its own"
                + (variable.slot() == closure.plan.receiver
                        ? "."
                        : ", or clear " + name + " when it is no longer needed.");
        String text = name + ", and with it " + kept + ", " + verb + " kept alive by the " + keeper.shown.code
                + ", which uses only " + used + ". " + reason + cure;
        Span code = ((DelegateObject) keeper.container).function().symbol().span();
        return new Event.Note(
                at.at(code),
                Event.Surprise.SHARED_CLOSURE,
                Notebook.variable(variable.container(), variable.slot()),
                text);
    }
}
