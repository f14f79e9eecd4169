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
            new TreeSet<>(Comparator.comparingInt(Branch::depth).thenComparingLong(branch -> branch.sequence));
    private long branches;

    /** A state in which more than one thread is to be tried. */
    static final class Fork {
        private final Branch owner;
        private final int depth;
        private final boolean preempts;
        private final BitSet planned = new BitSet();
        private final BitSet tried = new BitSet();

        /** The depth is the number of steps before it; {@code first} is the thread that the owner ran there. */
        private Fork(Branch owner, int depth, int first, boolean preempts) {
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

    /** The execution that follows its parent to a fork, runs another thread there, and then goes on by default. */
    static final class Branch {
        private final Fork from;
        private final int thread;
        private final int preemptions;
        private final long sequence;
        private final Map<Integer, Fork> forks = new HashMap<>();
        private BitSet elderSiblings;

        private Branch(Fork from, int thread, long sequence) {
            this.from = from;
            this.thread = thread;
            this.sequence = sequence;
            this.preemptions = from == null ? 0 : from.owner.preemptions + (from.preempts ? 1 : 0);
        }

        /** The number of steps that it shares with its parent; -1 for the first execution. */
        int depth() {
            return from == null ? -1 : from.depth;
        }

        /** By ordinal. */
        int thread() {
            return thread;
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

        /** The fork before a step of this branch's execution, made if there is none. */
        Fork forkAt(int depth, int threadTaken, boolean preempts) {
            Branch owner = this;
            while (owner.depth() >= depth) {
                owner = owner.from.owner;
            }
            Fork fork = owner.forks.get(depth);
            if (fork == null) {
                fork = new Fork(owner, depth, threadTaken, preempts);
                owner.forks.put(depth, fork);
            }
            return fork;
        }
    }

    SearchTree() {
        add(new Branch(null, 0, branches++));
    }

    void plan(Fork fork, int thread) {
        fork.planned.set(thread);
        add(new Branch(fork, thread, branches++));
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
        if (next.from != null) {
            next.elderSiblings = (BitSet) next.from.tried.clone();
            next.from.tried.set(next.thread);
        }
        return next;
    }
}
