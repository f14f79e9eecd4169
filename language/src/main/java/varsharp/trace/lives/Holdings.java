package varsharp.trace.lives;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import varsharp.api.Holding;
import varsharp.runtime.Container;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Route;
import varsharp.trace.model.SlotKey;
import varsharp.trace.model.TracedHeap;
import varsharp.trace.model.Vocabulary;
import varsharp.trace.paths.Root;
import varsharp.trace.paths.Scene;
import varsharp.trace.paths.Walk;

/** Sorts what is alive at one moment by what holds it. */
final class Holdings {
    private final Scene scene;
    private final Vocabulary vocabulary;
    private final List<Holding> others = new ArrayList<>();
    private final List<HeapNode> held = new ArrayList<>();

    Holdings(Scene scene, Vocabulary vocabulary) {
        this.scene = scene;
        this.vocabulary = vocabulary;
        Walk walk = scene.newWalk();
        for (Root root : scene.roots(Root.Kind.VARIABLE)) {
            add(walk, walk.from(List.of(root), Walk.Passage.OPEN), Census.Rule.ANY);
        }
        for (Root root : scene.roots(Root.Kind.RUNTIME)) {
            add(walk, walk.from(List.of(root), Walk.Passage.OPEN), Census.Rule.PROGRAMS_OWN);
        }
        addSubscribers(walk);
        walk.from(scene.roots(Root.Kind.IN_USE), Walk.Passage.OPEN);
        List<Root> finalizable = scene.roots(Root.Kind.FINALIZER).stream()
                .filter(root -> TracedHeap.shown(root.starts().getFirst().target()) != null)
                .toList();
        add(walk, walk.from(finalizable, Walk.Passage.OPEN), Census.Rule.PROGRAMS_CLASSES);
    }

    /** What anything but the entry point's variables holds, largest first. */
    List<Holding> others() {
        Map<String, Holding> byHolder = new LinkedHashMap<>();
        others.forEach(holding -> byHolder.merge(holding.holder(), holding, Holdings::merge));
        return byHolder.values().stream()
                .sorted(Comparator.comparingLong(Holding::bytes).reversed())
                .toList();
    }

    /** Visits the objects that {@link #others} counts, except those of initial holdings. */
    void forEachHeld(Consumer<HeapNode> action) {
        held.forEach(action);
    }

    /** The variable of the entry point that holds the most, or null. */
    Holding largestLocal() {
        Walk walk = scene.newWalk();
        Holding largest = null;
        for (Root root : scene.roots(Root.Kind.ENTRY_VARIABLE)) {
            List<HeapNode> nodes = walk.from(List.of(root), (_, _, to) -> !scene.isRoot(to));
            Census census = new Census(nodes, walk, vocabulary);
            if (census.passes(Census.Rule.OBJECTS) && (largest == null || census.bytes() > largest.bytes())) {
                largest = census.holding(null, scene.wording());
            }
        }
        return largest;
    }

    /** An event is a holder in its own right, even where its publisher belongs to the entry point. */
    private void addSubscribers(Walk walk) {
        List<SlotKey> events = new ArrayList<>();
        walk.from(
                scene.roots(Root.Kind.ENTRY_VARIABLE),
                (from, slot, _) -> !(Scene.isEvent(from, slot) && events.add(new SlotKey(from, slot))));
        for (SlotKey event : events) {
            HeapNode publisher = TracedHeap.peek(event.container());
            Route toPublisher = walk.route(publisher) == null ? Route.FROM_VARIABLE : walk.route(publisher);
            Route route = toPublisher.through(event.container(), event.slot());
            Root.Start start =
                    new Root.Start(route, (Container) event.container().get(event.slot()));
            List<HeapNode> nodes =
                    walk.from(List.of(new Root(Root.Kind.VARIABLE, event, List.of(start))), Walk.Passage.OPEN);
            Census census = new Census(nodes, walk, vocabulary);
            if (census.passes(Census.Rule.OBJECTS)) {
                String type = vocabulary.names().type(event.container().type());
                add(census, "the event " + type + "." + event.description().name());
            }
        }
    }

    private void add(Walk walk, List<HeapNode> nodes, Census.Rule rule) {
        Census census = new Census(nodes, walk, vocabulary);
        if (census.passes(rule)) {
            add(census, null);
        }
    }

    private void add(Census census, String holder) {
        others.add(census.holding(holder, scene.wording()));
        held.addAll(census.isInitial() ? List.of() : census.objects());
    }

    /** Holders of one name, such as one event of many publishers, are one holder. */
    private static Holding merge(Holding first, Holding second) {
        return Census.holding(
                first.holder(),
                first.bytes() + second.bytes(),
                Stream.concat(first.kinds().stream(), second.kinds().stream()).toList(),
                Stream.concat(first.examples().stream(), second.examples().stream())
                        .toList(),
                first.isInitial() && second.isInitial());
    }
}
