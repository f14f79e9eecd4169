package varsharp.trace.lives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import varsharp.api.Moment;
import varsharp.trace.model.HeapNode;
import varsharp.trace.model.Shown;

/** The containers of one declaration or type: all together, and each by itself while they are few. */
final class Group {
    /** The most instances that keep rows of their own, unless all are asked for. */
    private static final int UNFOLDED = 4;

    private static final int MOST_SEARCHES = 10_000;

    private final boolean folds;
    private final Member together;
    private IdentityHashMap<HeapNode, Member> living = new IdentityHashMap<>(2);
    private final List<Member> singles = new ArrayList<>(1);
    private int holdersSought;

    /** What one set of rows is made from: a single container, or all of them. */
    static final class Member {
        final HeapNode first;

        /** The first's, which a scope gives up when it is left. */
        final Shown shown;

        /** Among all the containers of the run. */
        final long order;

        final Tally tally = new Tally();

        /** For the variables that begin after their scope, by slot. */
        final Map<Integer, Tally> late = new HashMap<>(0);

        /** What each ref variable of a single container first named, by slot. */
        final Map<Integer, String> aliases = new HashMap<>(0);

        boolean isNamed;
        boolean isHeld;

        Member(HeapNode first, long order) {
            this.first = first;
            this.shown = first.shown;
            this.order = order;
        }

        void end(Tally.Life life) {
            Shown ended = life.shown();
            tally.add(life);
            isNamed |= ended.named;
            for (int slot = 0; ended.lateBirths != null && slot < ended.lateBirths.length; slot++) {
                Moment born = ended.lateBirths[slot];
                if (born != life.born()) {
                    Tally own = late.computeIfAbsent(slot, _ -> new Tally());
                    if (born != null) {
                        own.add(new Tally.Life(life.node(), ended, born, life.end(), life.reason()));
                    }
                }
            }
        }
    }

    Group(HeapNode first, long order, boolean folds) {
        this.folds = folds;
        this.together = new Member(first, order);
    }

    /** Gives the container's own member, or null if there are too many for that. */
    Member begin(HeapNode node, long order) {
        if (living != null && folds && singles.size() == UNFOLDED) {
            living = null;
            singles.clear();
        }
        if (living == null) {
            return null;
        }
        singles.add(new Member(node, order));
        living.put(node, singles.getLast());
        return singles.getLast();
    }

    /** Null once the group is folded. */
    Member single(HeapNode node) {
        return living == null ? null : living.get(node);
    }

    void end(Tally.Life life) {
        together.end(life);
        if (living != null) {
            living.remove(life.node()).end(life);
        }
    }

    /** Notes that something other than the entry point's variables holds a container at the end. */
    void held(HeapNode node) {
        together.isHeld = true;
        if (single(node) != null) {
            single(node).isHeld = true;
        }
    }

    /** A folded row tells of its first extended instance only, which is nearly always among the first of all. */
    boolean wantsHolder() {
        return living != null || holdersSought++ < MOST_SEARCHES;
    }

    List<Member> members() {
        return living == null ? List.of(together) : singles;
    }
}
