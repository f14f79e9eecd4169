package varsharp.scheduling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import varsharp.runtime.Container;
import varsharp.runtime.Slots;

/**
 * What a thread has done since it last changed anything that another can see. If a whole pass of a loop changed nothing,
 * the next can only do the same again, so the thread may as well wait until something that it read has changed. That
 * is what makes the executions of a spin loop finite.
 */
final class SpinJournal {
    /** A pass with more accesses than this is not taken for a spin. */
    private static final int CAPACITY = 256;

    private enum Action {
        LOOP,
        READ_LOCAL,
        REWRITE_LOCAL,
        CHANGE_LOCAL,
        WATCH,
        LOCK,
        UNLOCK,
        /** Adds to a counter that the program never looks at. */
        COUNT,
        /** Adds to a counter that it only prints. */
        COUNT_PRINTED,
        /** Under a weak memory, a step that reads a word. */
        READ_STEP,
        /** Under a weak memory, a step that no plain read can be moved before. */
        ORDERING
    }

    /** The place is a loop, a container or a gate; for a loop, the slot is the depth of its call. */
    private record Entry(Action action, Object place, int slot, Object value) {
        boolean isAt(Object otherPlace, int otherSlot) {
            return place == otherPlace && slot == otherSlot;
        }

        boolean isStale() {
            Object now = place instanceof ModelGate gate ? (Object) gate.state : ((Container) place).get(slot);
            return !Objects.equals(now, value);
        }
    }

    private final List<Entry> entries = new ArrayList<>(0);
    private int passStart;

    /** How often in a row the thread was sent round again although nothing had changed. */
    int futilePasses;

    /** The thread has had an effect, so no pass that is under way is a spin. */
    void clear() {
        entries.clear();
        futilePasses = 0;
    }

    void read(Container container, int slot, boolean isPrivate) {
        if (entries.isEmpty()) {
            return;
        }
        if (container.slot(slot).struct() == null) {
            add(isPrivate ? Action.READ_LOCAL : Action.WATCH, container, slot, container.get(slot));
            return;
        }
        Slots struct = (Slots) container.get(slot);
        for (int i = 0; i < struct.size(); i++) {
            read(struct, i, isPrivate);
        }
    }

    /** Called before the write takes effect. */
    void write(Container container, int slot, Object value, boolean isPrivate) {
        if (entries.isEmpty()) {
            return;
        }
        if (container.slot(slot).struct() != null) {
            Slots struct = (Slots) container.get(slot);
            for (int i = 0; i < struct.size(); i++) {
                write(struct, i, ((Slots) value).get(i), isPrivate);
            }
        } else if (Objects.equals(container.get(slot), value)) {
            add(isPrivate ? Action.REWRITE_LOCAL : Action.WATCH, container, slot, value);
        } else if (isPrivate) {
            add(Action.CHANGE_LOCAL, container, slot, null);
        } else {
            clear();
        }
    }

    void watch(ModelGate gate) {
        add(Action.WATCH, gate, 0, gate.state);
    }

    /** Taking a lock and giving it back is no change, so a loop that polls under a lock spins too. */
    void lock(boolean taken) {
        add(taken ? Action.LOCK : Action.UNLOCK, null, 0, null);
    }

    boolean isRecording() {
        return !entries.isEmpty();
    }

    /** Takes the place of a write that can change nothing that the thread, or any other, goes on to do. */
    void count(boolean isPrinted) {
        add(isPrinted ? Action.COUNT_PRINTED : Action.COUNT, null, 0, null);
    }

    void noteRead(ThreadStep read) {
        add(Action.READ_STEP, null, 0, read);
    }

    void noteOrdering() {
        add(Action.ORDERING, null, 0, null);
    }

    private void add(Action action, Object place, int slot, Object value) {
        if (entries.size() >= CAPACITY) {
            clear();
        }
        if (action == Action.LOOP || !entries.isEmpty()) {
            entries.add(new Entry(action, place, slot, value));
        }
    }

    void beginPass(Object loop, int depth) {
        if (entries.size() > CAPACITY / 2) {
            entries.subList(0, CAPACITY / 4).clear();
        }
        add(Action.LOOP, loop, depth, null);
    }

    /**
     * Whether the pass of this loop that has just ended would repeat for as long as what it read stayed the same. One
     * that reads nothing shared repeats for ever, and counts only if the caller says so.
     */
    boolean wasIdle(Object loop, int depth, boolean evenIfEndless) {
        passStart = entries.size() - 1;
        while (passStart >= 0 && !entries.get(passStart).isAt(loop, depth)) {
            passStart--;
        }
        return passStart >= 0 && changedNothing(evenIfEndless);
    }

    private boolean changedNothing(boolean evenIfEndless) {
        boolean watches = evenIfEndless;
        int locks = 0;
        for (int i = entries.size() - 1; i > passStart; i--) {
            Entry entry = entries.get(i);
            watches |= entry.action() == Action.WATCH;
            locks += entry.action() == Action.UNLOCK ? 1 : entry.action() == Action.LOCK ? -1 : 0;
            if (locks < 0 || (entry.action() == Action.CHANGE_LOCAL && isReadFirst(entry))) {
                return false;
            }
        }
        return watches && locks == 0;
    }

    /** A local that a pass assigns before it reads carries nothing over to the next pass. */
    private boolean isReadFirst(Entry local) {
        int first = passStart + 1;
        while (!entries.get(first).isAt(local.place(), local.slot())) {
            first++;
        }
        return entries.get(first).action() == Action.READ_LOCAL;
    }

    /** Whether anything that the latest idle pass read is now different. */
    boolean hasSeenChange() {
        for (int i = passStart + 1; i < entries.size(); i++) {
            if (entries.get(i).action() == Action.WATCH && entries.get(i).isStale()) {
                return true;
            }
        }
        return false;
    }

    /** Names the variables among those changes. */
    void reportChanges(Inspector inspector) {
        for (Entry entry : pass()) {
            if (entry.action() == Action.WATCH && entry.place() instanceof Container container && entry.isStale()) {
                inspector.awaited(container, entry.slot());
            }
        }
    }

    boolean hasCounted() {
        return has(Action.COUNT) || has(Action.COUNT_PRINTED);
    }

    boolean hasCountedForPrinting() {
        return has(Action.COUNT_PRINTED);
    }

    boolean hasOrdering() {
        return has(Action.ORDERING);
    }

    /** The latest idle pass's reads of words, under a weak memory. */
    List<ThreadStep> reads() {
        return pass().stream()
                .filter(entry -> entry.action() == Action.READ_STEP)
                .map(entry -> (ThreadStep) entry.value())
                .toList();
    }

    private boolean has(Action action) {
        for (Entry entry : pass()) {
            if (entry.action() == action) {
                return true;
            }
        }
        return false;
    }

    private List<Entry> pass() {
        return entries.subList(Math.min(passStart + 1, entries.size()), entries.size());
    }
}
