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

    /** The threads, by ordinal, that took the strides from the start of an execution to some state. */
    record Route(Route before, int thread, int length) {
        static final Route START = new Route(null, 0, 0);

        Route then(int next) {
            return new Route(this, next, length + 1);
        }

        int[] threads() {
            int[] threads = new int[length];
            for (Route each = this; each.length > 0; each = each.before) {
                threads[each.length - 1] = each.thread;
            }
            return threads;
        }
    }

    /** One state. */
    static final class Vertex {
        final int number;
        final Route route;

        /** The threads, by their place in the state, that can go on and have not been tried. */
        final BitSet untried;

        /** What had been printed when it was first reached. */
        final long outputInOrder;

        final long outputInAnyOrder;

        /** Of the strides tried so far; dropped after the last. */
        List<Footprint> footprints = new ArrayList<>(2);

        /** Whether some stride from it ends the program. */
        boolean ends;

        boolean closesCycle;

        private Vertex(int number, Route route, BitSet untried, Transcript transcript) {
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

    Vertex add(long hash, Route route, BitSet enabled, Transcript transcript) {
        Vertex vertex = new Vertex(all.size(), route, enabled, transcript);
        vertices.put(hash, vertex);
        all.add(vertex);
        open.add(vertex);
        return vertex;
    }

    void link(Vertex from, Vertex to) {
        if (strideCount == strides.length) {
            strides = Arrays.copyOf(strides, 2 * strideCount);
        }
        strides[strideCount++] = (long) to.number << Integer.SIZE | from.number;
        to.closesCycle |= to.number <= from.number;
    }

    /** A state with a thread that is yet to be tried, or null. */
    Vertex nextOpen() {
        while (!open.isEmpty() && open.peek().untried.isEmpty()) {
            open.remove();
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
