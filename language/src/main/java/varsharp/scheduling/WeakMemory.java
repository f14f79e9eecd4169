package varsharp.scheduling;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Options.MemoryModel;
import varsharp.runtime.Container;
import varsharp.scheduling.WriteHistory.Write;
import varsharp.threading.Fence;

/**
 * Lets reads be stale, as far as x64 or .NET allows. A write still reaches its variable at once, so the heap is always
 * whole; what varies is which write a read returns and, on .NET, where a write falls among the others of its word.
 *
 * <p>The rule is that all accesses must fit one order in which they take effect. That order keeps each word's writes in
 * line, puts a read after the other thread's write that it returns and before the write that replaces it, and keeps as
 * much of each thread's own order as the model does. x64 lets only a read pass an earlier write, which is what a queue
 * of writes does. .NET keeps only what acquires, releases, fences and references impose.
 */
final class WeakMemory {
    private final boolean isX64;
    private final Policy policy;

    /** The few orderings that run against the execution's own, and so reach sets that were made before them. */
    private final List<Backward> backward = new ArrayList<>();

    private long written;

    /** The writes up to this one were made before the only thread left started another, so all have seen them. */
    private long seenByAll;

    /** What is in the set takes effect before that write. */
    private record Backward(WriteSet before, long write) {}

    WeakMemory(MemoryModel model, Policy policy) {
        this.isX64 = model == MemoryModel.X64;
        this.policy = policy;
    }

    /** Whether a plain read in a loop may be done only once. */
    boolean hoists() {
        return !isX64;
    }

    void started(Fiber parent, Fiber child, boolean wasAlone) {
        if (wasAlone) {
            seenByAll = written;
        }
        parent.vantage().fence(Fence.FULL);
        child.vantage().acquire(parent.vantage().all);
    }

    /** Settles what the step sees. It has begun, and has not had its effect yet. */
    void perform(ThreadStep step) {
        if (step.resource instanceof ModelGate gate) {
            step.fiber.journal.noteOrdering();
            synchronize(step, gate);
            if (step.second != null) {
                look(step.fiber.vantage(), step.second.history().back(0));
            }
        } else if (step.resource instanceof Word word) {
            if (step.atomic) {
                step.fiber.journal.noteOrdering();
                Shadow.of(word.container).noteAtomic(word, step.second);
            }
            if (step.writes) {
                write(step, word);
            } else {
                read(step, word);
            }
        } else if (step.kind == ThreadStep.Kind.REREAD) {
            step.value = choose(step, 1) == 0;
        }
    }

    /** On .NET a lock only acquires and releases; every other change of a gate is interlocked. */
    private void synchronize(ThreadStep step, ModelGate gate) {
        Vantage mine = step.fiber.vantage();
        Write last = gate.history().back(0);
        if (!step.writes) {
            look(mine, last);
            return;
        }
        boolean isOneWay = gate.isLock() && !isX64;
        last.after = last.beforeSuccessor().union(isOneWay && step.takesLock() ? mine.floor : mine.all);
        if (!isOneWay || step.takesLock()) {
            mine.acquire(last.after);
        }
    }

    private static void look(Vantage mine, Write last) {
        mine.acquire(last.after);
        last.beforeReads = last.beforeReads.union(mine.floor);
    }

    private void read(ThreadStep step, Word word) {
        WriteHistory history = word.history();
        Vantage mine = step.fiber.vantage();
        WriteSet floor = history.writes.size() == 1 ? mine.floor : mine.floorOf(word);
        int distance = mine.catchesUp ? 0 : choose(step, staleChoices(step, history, floor));
        Write source = history.back(distance);
        WriteSet before = readFrom(step, history, distance, floor);
        if (step.second instanceof Word high) {
            before = before.union(readFrom(step, high.history(), distance, floor));
        }
        step.source = source.step;
        if (distance > 0) {
            step.missed = history.back(distance - 1).step;
            step.value = step.second instanceof Word high
                    ? word.split.join(List.of(source.content, high.history().back(distance).content)
                            .iterator())
                    : source.content;
        }
        if (step.atomic || isX64) {
            mine.acquire(before);
        } else {
            mine.include(before);
            if (step.value instanceof Container object && source.step != null && source.step.fiber != step.fiber) {
                mine.dependOn(object, before);
            }
        }
        step.fiber.journal.noteRead(step);
    }

    /** How many of the latest writes the read can miss. */
    private int staleChoices(ThreadStep read, WriteHistory history, WriteSet floor) {
        int count = 0;
        while (canPrecede(read, history, count, floor) && (read.second == null || isWhole(read, count))) {
            count++;
        }
        return count;
    }

    /** An atomic read of two words goes back only over writes that were atomic too. */
    private static boolean isWhole(ThreadStep read, int distance) {
        WriteHistory high = read.second.history();
        return distance < high.writes.size() - 1
                && high.back(distance).step == read.resource.history().back(distance).step;
    }

    private WriteSet readFrom(ThreadStep step, WriteHistory history, int distance, WriteSet floor) {
        Write source = history.back(distance);
        // A thread can read its own write before the others can, which orders nothing.
        WriteSet before = source.step != null && source.step.fiber == step.fiber ? floor : floor.union(source.after);
        source.beforeReads = source.beforeReads.union(before);
        history.see(step.fiber, source);
        if (distance > 0) {
            orderBackward(before, history.back(distance - 1));
        }
        return before;
    }

    private void write(ThreadStep step, Word word) {
        WriteHistory history = word.history();
        Vantage mine = step.fiber.vantage();
        boolean isUpdate = step.kind == ThreadStep.Kind.UPDATE;
        boolean releases = isX64 || step.atomic || step.value instanceof Container;
        WriteSet floor = releases ? mine.all : mine.floorOf(word).union(mine.writeFloor);
        // On x64 the order in which writes run already gives every order in which they can take effect.
        boolean mayLag = !isX64 && !isUpdate && step.second == null;
        int distance = mayLag ? choose(step, lagChoices(step, history, floor)) : 0;
        if (distance > 0) {
            step.missed = history.back(distance - 1).step;
        }
        long number = ++written;
        WriteSet after = floor.union(history.back(distance).beforeSuccessor()).with(number);
        if (step.second instanceof Word high) {
            after = after.union(high.history().back(0).beforeSuccessor());
            List<Object> halves = new ArrayList<>(2);
            word.split.split(step.value, halves);
            insert(word, new Write(number, step, halves.getFirst(), after), 0);
            insert(high, new Write(number, step, halves.getLast(), after), 0);
        } else {
            insert(word, new Write(number, step, step.value, after), distance);
        }
        mine.all = mine.all.union(after);
        if (isUpdate) {
            mine.acquire(after);
        }
    }

    /** How many of the latest writes can take effect after this one. None comes between an update and what it read. */
    private int lagChoices(ThreadStep write, WriteHistory history, WriteSet floor) {
        int count = 0;
        while (canPrecede(write, history, count, floor) && history.back(count).step.kind != ThreadStep.Kind.UPDATE) {
            count++;
        }
        return count;
    }

    private void insert(Word word, Write write, int distance) {
        WriteHistory history = word.history();
        // The word may have been assigned since without a step.
        history.back(0).content = word.content();
        if (distance > 0) {
            orderBackward(write.after, history.back(distance - 1));
        }
        history.insert(write, distance, Math.max(seenByAll, written - WriteSet.WINDOW));
        history.see(write.step.fiber, write);
    }

    /** Whether the step, which follows the floor, can take effect before the write that is this far back. */
    private boolean canPrecede(ThreadStep step, WriteHistory history, int distance, WriteSet floor) {
        Write write = history.back(distance);
        if (write.number <= seenByAll || history.hasSeen(step.fiber, write)) {
            return false;
        }
        if (write.number <= written - WriteSet.WINDOW || distance == history.writes.size() - 1) {
            if (!step.fiber.knows(write.step)) {
                policy.notExplorable(
                        "a write that could stay unseen for longer than the next " + WriteSet.WINDOW + " writes");
            }
            return false;
        }
        return !closure(floor, write.number).has(write.number);
    }

    /** How many of a word's latest writes a thread's next access could miss, at most. */
    int lag(Fiber fiber, WriteHistory history) {
        WriteSet floor = closure(fiber.vantage().floor, Long.MAX_VALUE);
        int count = 0;
        for (; count < history.writes.size() - 1; count++) {
            Write write = history.back(count);
            if (write.number <= Math.max(seenByAll, written - WriteSet.WINDOW)
                    || history.hasSeen(fiber, write)
                    || floor.has(write.number)) {
                break;
            }
        }
        return count;
    }

    /** Adds what the backward orderings bring in, and stops early once the wanted write is among it. */
    WriteSet closure(WriteSet set, long wanted) {
        WriteSet closed = set;
        WriteSet previous = null;
        while (!closed.has(wanted) && !closed.equals(previous)) {
            previous = closed;
            for (Backward ordering : backward) {
                closed = closed.has(ordering.write()) ? closed.union(ordering.before()) : closed;
            }
        }
        return closed;
    }

    private void orderBackward(WriteSet before, Write write) {
        backward.removeIf(old -> old.write() <= written - WriteSet.WINDOW);
        Backward ordering = new Backward(before, write.number);
        if (!backward.contains(ordering)) {
            backward.add(ordering);
        }
    }

    private int choose(ThreadStep step, int others) {
        return others == 0 ? 0 : policy.chooseVariant(step, others + 1);
    }
}
