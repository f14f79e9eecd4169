package varsharp.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * The executions still to run, as branches off earlier ones. Nothing refers to a branch but those that grow from it, so
 * the finished part of the tree is garbage. Source sets allow any order of exploring: this takes the branches with
 * the fewest preemptions first, and the deepest whenever too many are waiting, which bounds the memory.
 */
final class SearchTree {
    private static final int MOST_WAITING = 2_048;

    private final NavigableSet<Branch> byPreemptions = new TreeSet<>(
            Comparator.<Branch>comparingInt(branch -> branch.preemptions).thenComparingLong(branch -> branch.sequence));
    private final NavigableSet<Branch> byDepth =
            new TreeSet<>(Comparator.comparingLong(Branch::depth).thenComparingLong(branch -> branch.sequence));
    private long branches;

    /** A choice at which more than one option is to be tried: a thread, by ordinal, or a way for a step to go. */
    static final class Fork {
        private final Branch owner;
        private final long depth;
        private final boolean preempts;
        private final BitSet planned = new BitSet();
        private final BitSet tried = new BitSet();

        /** The depth is the choice's place among all; {@code first} is the option that the owner took there. */
        private Fork(Branch owner, long depth, int first, boolean preempts) {
            this.owner = owner;
            this.depth = depth;
            this.preempts = preempts;
            planned.set(first);
            tried.set(first);
        }

        boolean plansAnyOf(BitSet threads) {
            return planned.intersects(threads);
        }
    }

    /** The execution that follows its parent to a fork, takes another option there, and then goes on by default. */
    static final class Branch {
        private final Fork from;
        private final int option;
        private final int preemptions;
        private final long sequence;
        private final Map<Long, Fork> forks = new HashMap<>();
        private BitSet elderSiblings;

        private Branch(Fork from, int option, long sequence) {
            this.from = from;
            this.option = option;
            this.sequence = sequence;
            this.preemptions = from == null ? 0 : from.owner.preemptions + (from.preempts ? 1 : 0);
        }

        /** The choice at which it leaves its parent; -1 for the first execution. */
        long depth() {
            return from == null ? -1 : from.depth;
        }

        int option() {
            return option;
        }

        /** The threads whose executions from the fork other branches cover. */
        BitSet elderSiblings() {
            return elderSiblings;
        }

        /** From the first execution down to this one. */
        List<Branch> lineage() {
            List<Branch> line = new ArrayList<>();
            for (Branch each = this; each != null; each = each.from == null ? null : each.from.owner) {
                line.add(each);
            }
            return line.reversed();
        }

        /** The fork at a choice of this branch's execution, made if there is none. */
        Fork forkAt(long depth, int optionTaken, boolean preempts) {
            Branch owner = this;
            while (owner.depth() >= depth) {
                owner = owner.from.owner;
            }
            Fork fork = owner.forks.get(depth);
            if (fork == null) {
                fork = new Fork(owner, depth, optionTaken, preempts);
                owner.forks.put(depth, fork);
            }
            return fork;
        }
    }

    SearchTree() {
        add(new Branch(null, 0, branches++));
    }

    /** The depth of the choice of who takes the next step, after this many. */
    static long threadChoice(long steps) {
        return 2 * steps;
    }

    /** The depth of the choice of how that step goes. */
    static long variantChoice(long steps) {
        return 2 * steps + 1;
    }

    void plan(Fork fork, int option) {
        if (!fork.planned.get(option)) {
            fork.planned.set(option);
            add(new Branch(fork, option, branches++));
        }
    }

    /** Takes back a branch whose execution was cut off. */
    void retry(Branch branch) {
        add(branch);
    }

    private void add(Branch branch) {
        byPreemptions.add(branch);
        byDepth.add(branch);
    }

    int waiting() {
        return byDepth.size();
    }

    Branch takeNext() {
        Branch next = waiting() > MOST_WAITING ? byDepth.getLast() : byPreemptions.getFirst();
        byPreemptions.remove(next);
        byDepth.remove(next);
        if (next.from != null && next.elderSiblings == null) {
            next.elderSiblings = (BitSet) next.from.tried.clone();
            next.from.tried.set(next.option);
        }
        return next;
    }
}
