package varsharp.scheduling;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import varsharp.api.Outcome;
import varsharp.api.Span;
import varsharp.numbers.DecimalValue;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.GuestThread;
import varsharp.runtime.Location;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;
import varsharp.threading.Lock;

/**
 * Sums up everything that an execution's future depends on in 64 bits, so that a search can tell a state that it has
 * seen. Objects are numbered as a walk from the roots meets them, so it matters not when they were made, nor in which
 * order the pool's work was queued. It serves all the executions of one search.
 */
public final class StateDigest {
    /** Pool work is put in order by a look this deep and this wide. A poor order only tells equal states apart. */
    private static final int SKETCH_DEPTH = 8;

    private static final int SKETCH_SIZE = 120;

    private final SourceFacts facts;
    private final IdentityHashMap<Object, Integer> identities = new IdentityHashMap<>();
    private final Deque<Object> waiting = new ArrayDeque<>();

    /** The words and gates through which a weak memory can order threads, as the walk meets them. */
    private final List<Resource> synchronizers = new ArrayList<>();

    private final Set<Slot> volatileVariables = new HashSet<>();
    private boolean isWeak;
    private long hash;
    private long walk;
    private int numbered;
    private int size;
    private boolean isWhole;

    /** How much deeper and wider a sketch may go; negative depth outside one. */
    private int depthLeft = -1;

    private int sizeLeft;

    /** The number that the latest walk to meet something gave it. */
    static class Stamp {
        private long walk;
        private int number;
    }

    /**
     * A state.
     *
     * @param threads the living threads, in an order that is the same in all states with this hash
     * @param size how many values went into it
     */
    public record State(long hash, List<Fiber> threads, int size) {}

    private record Sketched(Fiber fiber, long hash) {}

    public StateDigest(SourceFacts facts) {
        this.facts = facts;
    }

    /** Null if part of the state is beyond a walk's sight. {@code rest} sums up what only the caller knows. */
    public State of(StateObserver observed, long rest) {
        Dispatcher dispatcher = observed.scheduler.dispatcher();
        hash = rest;
        walk++;
        numbered = 0;
        size = 0;
        isWeak = dispatcher.weakMemory() != null;
        synchronizers.clear();
        isWhole = dispatcher.execution().collector().collections() == 0;
        observed.statics.sort(Comparator.comparingInt(statics -> identityOf(statics.layout())));
        observed.statics.forEach(this::addValue);
        List<Fiber> threads = new ArrayList<>();
        List<Fiber> pooled = new ArrayList<>();
        dispatcher.alive().forEach(fiber -> (fiber.isPooled() ? pooled : threads).add(fiber));
        threads.forEach(this::addThread);
        drain();
        for (Fiber fiber : inCanonicalOrder(pooled)) {
            threads.add(fiber);
            addThread(fiber);
        }
        observed.scheduler.describeTo(this);
        drain();
        if (isWeak) {
            new Staleness(dispatcher.weakMemory(), this)
                    .describe(threads, List.copyOf(synchronizers), volatileVariables);
            drain();
        }
        return isWhole ? new State(hash, threads, size) : null;
    }

    /**
     * Under a weak memory, a variable's older values are part of a state only once it is known that a step can miss its
     * latest. Tells whether this step shows that for the first time, so that all the hashes so far are void.
     */
    public boolean learnsFrom(ThreadStep step) {
        return step.atomic
                && step.kind != ThreadStep.Kind.UPDATE
                && step.resource instanceof Word word
                && volatileVariables.add(word.container.slot(word.slot));
    }

    /** The same for a word or gate in all states with the latest one's hash; negative for one that was not in it. */
    public long placeOf(Resource resource) {
        return switch (resource) {
            case Word word -> {
                long object = numberOf(Shadow.of(word.container));
                yield object < 0 ? -1 : (object + 1) << 40 | (long) word.slot << 8 | Math.min(word.part, 255);
            }
            case ModelGate gate -> {
                Stamp stamp =
                        gate.subject() instanceof ModelGate.Locked(Container object) ? Shadow.of(object) : gate.stamp;
                yield numberOf(stamp) < 0 ? -1 : 1 + numberOf(stamp);
            }
            default -> 0;
        };
    }

    private long numberOf(Stamp stamp) {
        return stamp.walk == walk ? stamp.number : -1;
    }

    private List<Fiber> inCanonicalOrder(List<Fiber> pooled) {
        if (pooled.size() < 2) {
            return pooled;
        }
        List<Sketched> sketches = new ArrayList<>();
        pooled.forEach(fiber -> sketches.add(new Sketched(fiber, sketch(() -> addThread(fiber)))));
        sketches.sort(Comparator.comparingLong(Sketched::hash));
        return sketches.stream().map(Sketched::fiber).toList();
    }

    /** Hashes a little of something without numbering what it meets. */
    private long sketch(Runnable description) {
        long outer = hash;
        hash = 0;
        depthLeft = SKETCH_DEPTH;
        sizeLeft = SKETCH_SIZE;
        description.run();
        depthLeft = -1;
        long sketched = hash;
        hash = outer;
        return sketched;
    }

    /** Adds items in an order that does not depend on the one given. */
    <T> void addUnordered(Collection<T> items, Consumer<T> description) {
        add(items.size());
        List<Map.Entry<Long, T>> sketches = new ArrayList<>();
        items.forEach(item ->
                sketches.add(Map.entry(items.size() < 2 ? 0 : sketch(() -> description.accept(item)), item)));
        sketches.sort(Map.Entry.comparingByKey());
        sketches.forEach(entry -> description.accept(entry.getValue()));
    }

    private void addThread(Fiber fiber) {
        GuestThread guest = fiber.guest();
        addValue(fiber.end());
        add(fiber.sections);
        addStep(fiber.pending);
        addAll(guest.activations().reversed());
        addAll(fiber.progress == null ? List.of() : fiber.progress.events);
        // A suspended thread has pinned the value of its step, which the running one has yet to do.
        addAll(guest.pinned().subList(0, guest.pinned().size() - (fiber.isSuspended ? 1 : 0)));
        addAll(guest.statics().values());
    }

    private void addStep(ThreadStep step) {
        add(step.kind.ordinal() << 3
                | (step.isTimed() ? 4 : 0)
                | (step.waker != null ? 2 : 0)
                | (step.hoisted != null ? 1 : 0));
        add(step.bits);
        addValue(step.second instanceof ModelGate gate ? gate : null);
        if (step.resource instanceof Word word) {
            addValue(word.container);
            add((long) word.slot << 32 | word.part);
        } else {
            addValue(step.resource instanceof ModelGate gate ? gate : step.value);
        }
    }

    private void addAll(Collection<?> values) {
        add(values.size());
        for (Object value : values) {
            addValue(value);
        }
    }

    void addValue(Object value) {
        switch (value) {
            case null -> add(-1);
            case Integer number -> add(Integer.toUnsignedLong(number) | 1L << 40);
            case Container container -> addReference(container, Shadow.of(container));
            case Boolean flag -> add(flag ? -2 : -3);
            case Span span -> add(((long) span.start() << 32 | span.end()) + ((long) identityOf(span.file()) << 52));
            case Enum<?> constant -> add(-16 - constant.ordinal() - (value instanceof ThreadStep.Kind ? 64 : 0));
            case String text -> addText(text);
            case Long number -> addTagged(-4, number);
            case Double number -> addTagged(-5, Double.doubleToRawLongBits(number));
            case Float number -> addTagged(-6, Float.floatToRawIntBits(number));
            case Location location -> {
                addTagged(-7, location.slot());
                addValue(location.container());
            }
            case ModelGate gate -> addReference(gate, gate.stamp);
            case Fiber fiber -> {
                addTagged(-8, fiber.guest().id());
                addValue(fiber.end());
            }
            case DecimalValue number -> IntStream.range(0, 4).forEach(word -> addTagged(-9, number.word(word)));
            case BigInteger number -> addText(number.toString(Character.MAX_RADIX));
            case Outcome outcome -> addText(outcome.exitCode() + outcome.report());
            case RuntimeType type -> addIdentity(type);
            default -> isWhole = false;
        }
    }

    private void addReference(Object object, Stamp stamp) {
        if (stamp.walk == walk) {
            add(stamp.number | 2L << 40);
        } else if (depthLeft < 0) {
            stamp.walk = walk;
            stamp.number = numbered++;
            add(-10);
            waiting.add(object);
        } else if (depthLeft > 0 && sizeLeft-- > 0) {
            depthLeft--;
            addContents(object);
            depthLeft++;
        }
    }

    private void drain() {
        while (!waiting.isEmpty()) {
            addContents(waiting.remove());
        }
    }

    private void addContents(Object object) {
        if (object instanceof ModelGate gate) {
            addGate(gate);
            return;
        }
        Container container = (Container) object;
        switch (container) {
            case Slots slots -> {
                addIdentity(slots.layout());
                addValue(slots.owner());
            }
            case DelegateObject delegate when delegate.function() != null -> addIdentity(delegate.function());
            case ArrayObject array -> addTagged(identityOf(array.type()), Arrays.hashCode(array.lengths()));
            default -> addIdentity(container.type());
        }
        int count = depthLeft < 0 ? container.size() : Math.min(container.size(), SKETCH_SIZE);
        boolean mayCount = container instanceof Slots && facts.hasCounters();
        add(count);
        for (int i = 0; i < count; i++) {
            addValue(
                    mayCount && facts.interestIn(container.slot(i)) == SourceFacts.Interest.NONE
                            ? null
                            : container.get(i));
        }
        addValue(container.dependents);
        add(Shadow.of(container).frozenWords);
        addLock(Shadow.of(container).lock);
        if (isWeak && depthLeft < 0) {
            synchronizers.addAll(Shadow.of(container).atomicWords());
        }
    }

    private void addGate(ModelGate gate) {
        add((long) gate.state << 2 | (gate.frozenBy() == null ? 0 : gate.frozenBy().writes ? 2 : 1));
        noteSynchronizer(gate);
        switch (gate.subject()) {
            case Fiber fiber -> {
                add((fiber.isPooled() ? 4 : 0) | (fiber.isBackground() ? 2 : 0) | (fiber.isInterrupted() ? 1 : 0));
                addValue(fiber.name());
            }
            case ModelGate.Locked locked -> addValue(locked.object());
            default -> {}
        }
    }

    /** A lock that nobody holds or waits on is as good as none. */
    void addLock(Lock lock) {
        if (lock != null) {
            noteSynchronizer((ModelGate) lock.gate());
        }
        if (lock != null && (lock.owner() != null || !lock.waiters().isEmpty())) {
            addTagged(-11, lock.depth());
            addValue(lock.owner() == null ? null : lock.owner().end());
            addAll(lock.waiters());
        }
    }

    private void noteSynchronizer(ModelGate gate) {
        if (isWeak && depthLeft < 0) {
            synchronizers.add(gate);
        }
    }

    private void addText(String text) {
        addTagged(-12, text.length());
        for (int i = 0; i < text.length(); i++) {
            hash = mix(hash, text.charAt(i));
        }
        size += text.length() / 8;
    }

    /** For what all executions share, such as types and functions. */
    void addIdentity(Object shared) {
        add(identityOf(shared) | 3L << 40);
    }

    private int identityOf(Object shared) {
        Integer known = identities.get(shared);
        if (known == null) {
            known = identities.size();
            identities.put(shared, known);
        }
        return known;
    }

    private void addTagged(long tag, long value) {
        add(tag);
        add(value);
    }

    void add(long value) {
        size++;
        hash = mix(hash, value);
    }

    public static long mix(long hash, long value) {
        long mixed = (hash ^ value) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ mixed >>> 32) * 0xD6E8FEB86659FD93L;
        return (mixed ^ mixed >>> 29) + 1;
    }
}
