package varsharp.scheduling;

import java.math.BigInteger;

/**
 * Some of the latest writes of an execution, by number. It is never changed.
 *
 * @param bits bit {@code i} stands for write {@code newest - i}
 */
record WriteSet(long newest, BigInteger bits) {
    /** How far back a set reaches. */
    static final int WINDOW = 512;

    static final WriteSet EMPTY = new WriteSet(0, BigInteger.ZERO);

    private static final BigInteger MASK = BigInteger.ONE.shiftLeft(WINDOW).subtract(BigInteger.ONE);

    boolean has(long write) {
        return write <= newest && newest - write < WINDOW && bits.testBit((int) (newest - write));
    }

    WriteSet with(long write) {
        return union(new WriteSet(write, BigInteger.ONE));
    }

    WriteSet union(WriteSet other) {
        if (other.newest > newest) {
            return other.union(this);
        }
        if (other == this || other == EMPTY || newest - other.newest >= WINDOW) {
            return this;
        }
        BigInteger all =
                bits.or(other.bits.shiftLeft((int) (newest - other.newest)).and(MASK));
        return all.equals(bits) ? this : new WriteSet(newest, all);
    }
}
