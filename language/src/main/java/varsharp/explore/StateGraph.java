package varsharp.explore;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/** The states that a search has seen, and the strides between them. */
final class StateGraph {
    private final Map<Long, Vertex> vertices = new HashMap<>();
    private final List<Vertex> all = new ArrayList<>();

    /** The shallowest comes first, since the longest walk over new strides starts there. */
    private final Queue<Vertex> open = new PriorityQueue<>(
            Comparator.<Vertex>comparingInt(vertex -> vertex.route.length()).thenComparingInt(vertex -> vertex.number));

    /** Each stride, as the numbers of its end and of its start. */
    private long[] strides = new long[64];

    private int strideCount;

    /**
     * One way to go on from a state.
     *
     * @param thread by ordinal in a route, and by its place in the state among a vertex's untried moves
     * @param variants the ways that its first steps with a choice go; the rest go the ordinary way
     */
    record Move(int thread, List<Integer> variants) {}

    /** The moves from the start of an execution to some state. */
    record Route(Route before, Move last, int length) {
        static final Route START = new Route(null, null, 0);

        Route then(Move next) {
            return new Route(this, next, length + 1);
        }

        Move[] moves() {
            Move[] moves = new Move[length];
            for (Route each = this; each.length > 0; each = each.before) {
                moves[each.length - 1] = each.last;
            }
            return moves;
        }
    }

    /** One state. */
    static final class Vertex {
        final int number;
        final Route route;

        final List<Move> untried;

        /** What had been printed when it was first reached. */
        final long outputInOrder;

        final long outputInAnyOrder;

        /** Of the strides tried so far; dropped after the last. */
        List<Footprint> footprints = new ArrayList<>(2);

        /** Whether some stride from it ends the program. */
        boolean ends;

        private boolean closesCycle;
        private boolean isQueued;

        private Vertex(int number, Route route, List<Move> untried, Transcript transcript) {
            this.number = number;
            this.route = route;
            this.untried = untried;
            this.outputInOrder = transcript.hashInOrder();
            this.outputInAnyOrder = transcript.hashInAnyOrder();
        }
    }

    /** Null if the state is new. */
    Vertex find(long hash) {
        return vertices.get(hash);
    }

    Vertex add(long hash, Route route, List<Move> moves, Transcript transcript) {
        Vertex vertex = new Vertex(all.size(), route, moves, transcript);
        vertices.put(hash, vertex);
        all.add(vertex);
        reopen(vertex);
        return vertex;
    }

    /** The vertex has untried moves. */
    void reopen(Vertex vertex) {
        if (!vertex.isQueued) {
            vertex.isQueued = true;
            open.add(vertex);
        }
    }

    void link(Vertex from, Vertex to) {
        if (strideCount == strides.length) {
            strides = Arrays.copyOf(strides, 2 * strideCount);
        }
        strides[strideCount++] = (long) to.number << Integer.SIZE | from.number;
        to.closesCycle |= to.number <= from.number;
    }

    /** A state with a move that is yet to be tried, or null. */
    Vertex nextOpen() {
        while (!open.isEmpty() && open.peek().untried.isEmpty()) {
            open.remove().isQueued = false;
        }
        return open.peek();
    }

    int size() {
        return all.size();
    }

    int openCount() {
        return open.size();
    }

    /** Once all is explored: a state from which no order of the threads ends the program, or null. */
    Vertex findTrap() {
        Arrays.sort(strides, 0, strideCount);
        BitSet canEnd = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>();
        all.stream().filter(vertex -> vertex.ends).forEach(vertex -> waiting.add(vertex.number));
        waiting.forEach(canEnd::set);
        while (!waiting.isEmpty()) {
            long to = waiting.remove();
            int found = Arrays.binarySearch(strides, 0, strideCount, (to << Integer.SIZE) - 1);
            for (int i = -found - 1; i < strideCount && strides[i] >>> Integer.SIZE == to; i++) {
                int from = (int) strides[i];
                if (!canEnd.get(from)) {
                    canEnd.set(from);
                    waiting.add(from);
                }
            }
        }
        return all.stream()
                .filter(vertex -> vertex.closesCycle && !canEnd.get(vertex.number))
                .findFirst()
                .orElse(null);
    }
}
