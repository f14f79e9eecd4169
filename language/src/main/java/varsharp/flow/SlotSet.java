package varsharp.flow;

import java.util.function.IntConsumer;

/**
 * An immutable set of small numbers, as a binary tree with 64 of them in each leaf. Sets share their unchanged parts, so
 * a state for each node of a graph stays cheap however many variables a method has. Sets that are combined must have
 * been made with the same capacity.
 */
final class SlotSet {
    static final SlotSet EMPTY = new SlotSet(0);
    static final SlotSet FULL = new SlotSet(-1);

    private final long bits;
    private final SlotSet low;
    private final SlotSet high;

    /** The empty and the full set fit at any level, because each is its own half. */
    private SlotSet(long bits) {
        this.bits = bits;
        this.low = this;
        this.high = this;
    }

    private SlotSet(long bits, SlotSet low, SlotSet high) {
        this.bits = bits;
        this.low = low;
        this.high = high;
    }

    /** The least capacity that holds this many numbers. */
    static int capacityFor(int count) {
        return Math.max(Long.SIZE, Integer.highestOneBit(count) * 2);
    }

    /** The numbers from {@code start} up to, and not including, {@code end}. */
    static SlotSet range(int start, int end, int capacity) {
        int from = Math.max(start, 0);
        int to = Math.min(end, capacity);
        if (from >= to || to - from == capacity) {
            return from >= to ? EMPTY : FULL;
        }
        if (capacity == Long.SIZE) {
            return new SlotSet(((1L << (to - from)) - 1) << from, null, null);
        }
        int half = capacity / 2;
        return new SlotSet(0, range(from, to, half), range(from - half, to - half, half));
    }

    /** Gives this very object if the other set adds nothing to it. */
    SlotSet union(SlotSet other) {
        if (this == other || this == FULL || other == EMPTY) {
            return this;
        }
        if (this == EMPTY || other == FULL) {
            return other;
        }
        return low == null ? leaf(bits | other.bits) : branch(low.union(other.low), high.union(other.high));
    }

    SlotSet intersect(SlotSet other) {
        if (this == other || this == EMPTY || other == FULL) {
            return this;
        }
        if (this == FULL || other == EMPTY) {
            return other;
        }
        return low == null ? leaf(bits & other.bits) : branch(low.intersect(other.low), high.intersect(other.high));
    }

    SlotSet minus(SlotSet other) {
        if (this == EMPTY || other == EMPTY) {
            return this;
        }
        if (this == other || other == FULL) {
            return EMPTY;
        }
        return other.low == null ? leaf(bits & ~other.bits) : branch(low.minus(other.low), high.minus(other.high));
    }

    boolean intersects(SlotSet other) {
        if (this == EMPTY || other == EMPTY || this == FULL || other == FULL) {
            return this != EMPTY && other != EMPTY;
        }
        return low == null ? (bits & other.bits) != 0 : low.intersects(other.low) || high.intersects(other.high);
    }

    /** Passes each member to the action in ascending order, counting from {@code base}. */
    void forEach(int base, int capacity, IntConsumer action) {
        if (capacity == Long.SIZE) {
            for (long rest = bits; rest != 0; rest &= rest - 1) {
                action.accept(base + Long.numberOfTrailingZeros(rest));
            }
        } else if (this != EMPTY) {
            low.forEach(base, capacity / 2, action);
            high.forEach(base + capacity / 2, capacity / 2, action);
        }
    }

    private SlotSet leaf(long word) {
        if (word == bits) {
            return this;
        }
        return word == 0 ? EMPTY : word == -1 ? FULL : new SlotSet(word, null, null);
    }

    private SlotSet branch(SlotSet lower, SlotSet upper) {
        if (lower == low && upper == high) {
            return this;
        }
        return lower == upper && (lower == EMPTY || lower == FULL) ? lower : new SlotSet(0, lower, upper);
    }
}
