package varsharp.explore;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import varsharp.scheduling.ThreadStep;
import varsharp.scheduling.Word;

/** What one stride touched, in terms that mean the same in every execution that passes through its first state. */
final class Footprint {
    final StateGraph.Move move;

    private final List<Touch> touches = new ArrayList<>();

    /** The lock that it took, or a negative number. */
    private long lock = -1;

    /**
     * One use of a resource.
     *
     * @param isLocked whether it came after the stride took its lock
     * @param isPlain whether it is an ordinary access to a variable, which can race
     */
    record Touch(
            long place,
            Stride.Site site,
            boolean writes,
            boolean isQuiet,
            boolean isLocked,
            boolean isPlain,
            boolean isWide) {}

    Footprint(StateGraph.Move move) {
        this.move = move;
    }

    void noteLock(long place) {
        lock = place;
    }

    /** What the stride itself has made has no place, and no other stride from that state can touch it. */
    void add(ThreadStep step, long place, boolean writes, boolean isQuiet) {
        if (place >= 0) {
            boolean isPlain = step.resource instanceof Word && !step.isAtomic();
            touches.add(new Touch(
                    place, new Stride.Site(step), writes, isQuiet, lock >= 0, isPlain, step.access() != null));
        }
    }

    /** Call it once the stride is over. */
    void seal() {
        if (touches.size() > 8) {
            Set<Touch> distinct = new LinkedHashSet<>(touches);
            touches.clear();
            touches.addAll(distinct);
        }
        touches.sort(Comparator.comparingLong(Touch::place));
    }

    /** Gives the action each pair of touches of one resource that no common lock keeps apart. */
    void forEachOverlap(Footprint other, BiConsumer<Touch, Touch> action) {
        int start = 0;
        for (Touch mine : touches) {
            while (start < other.touches.size() && other.touches.get(start).place() < mine.place()) {
                start++;
            }
            for (int i = start; i < other.touches.size() && other.touches.get(i).place() == mine.place(); i++) {
                Touch theirs = other.touches.get(i);
                if (!(mine.isLocked() && theirs.isLocked() && lock == other.lock)) {
                    action.accept(mine, theirs);
                }
            }
        }
    }
}
