package varsharp.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import varsharp.runtime.Slot;
import varsharp.scheduling.WriteHistory.Write;

/**
 * The part of a weak memory that belongs to a state: the writes that some thread can still miss, and which of them each
 * thread, word and gate already implies. It is enough for a program without races, where only volatile accesses have
 * a choice.
 */
final class Staleness {
    private final WeakMemory memory;
    private final StateDigest digest;
    private final List<Write> missable = new ArrayList<>();

    Staleness(WeakMemory memory, StateDigest digest) {
        this.memory = memory;
        this.digest = digest;
    }

    /** The resources are the words that atomic steps have touched, and the gates, in the order of the digest's walk. */
    void describe(List<Fiber> threads, List<Resource> resources, Set<Slot> volatileVariables) {
        int[] depths = new int[resources.size()];
        for (int i = 0; i < depths.length; i++) {
            if (resources.get(i) instanceof Word word && volatileVariables.contains(word.container.slot(word.slot))) {
                depths[i] = describeWrites(word, threads);
            }
        }
        for (Fiber fiber : threads) {
            Vantage vantage = fiber.vantage();
            digest.add(vantage.catchesUp ? 1 : 0);
            Stream.of(vantage.floor, vantage.writeFloor, vantage.reads, vantage.all)
                    .forEach(set -> digest.add(among(set)));
        }
        for (int i = 0; i < depths.length && !missable.isEmpty(); i++) {
            for (int distance = 0; distance <= depths[i]; distance++) {
                Write write = resources.get(i).history().back(distance);
                long after = among(write.after);
                long beforeSuccessor = among(write.beforeSuccessor());
                if (beforeSuccessor != 0) {
                    LongStream.of(digest.placeOf(resources.get(i)), distance, after, beforeSuccessor)
                            .forEach(digest::add);
                }
            }
        }
    }

    /** Gives the number of the word's latest writes that some thread can miss. */
    private int describeWrites(Word word, List<Fiber> threads) {
        WriteHistory history = word.history();
        int[] lags = threads.stream()
                .mapToInt(fiber -> isJoining(fiber) ? 0 : memory.lag(fiber, history))
                .toArray();
        int depth = Arrays.stream(lags).max().orElse(0);
        if (depth > 0) {
            digest.add(digest.placeOf(word));
            Arrays.stream(lags).forEach(digest::add);
            for (int distance = 0; distance <= depth; distance++) {
                Write write = history.back(distance);
                digest.addValue(distance == 0 ? null : write.content);
                digest.add(write.step == null ? -1 : threads.indexOf(write.step.fiber));
                if (distance < depth) {
                    digest.add(
                            (write.step.kind == ThreadStep.Kind.UPDATE ? 2 : 0) | (write.step.second == null ? 0 : 1));
                    missable.add(write);
                }
            }
        }
        return depth;
    }

    /** Such a thread will go on only when it has seen all that another has, which is still alive. */
    private static boolean isJoining(Fiber fiber) {
        ThreadStep step = fiber.pending;
        return step.kind == ThreadStep.Kind.PASS
                && step.resource instanceof ModelGate gate
                && gate.isEndOfThread()
                && !step.isEnabled();
    }

    /** Sums up which of the writes that can be missed the set implies; 0 if none. */
    private long among(WriteSet set) {
        WriteSet closed = missable.isEmpty() ? set : memory.closure(set, Long.MAX_VALUE);
        long hash = 0;
        for (int i = 0; i < missable.size(); i++) {
            hash = closed.has(missable.get(i).number) ? StateDigest.mix(hash, i + 1) : hash;
        }
        return hash;
    }
}
