package varsharp.trace.lives;

import java.util.BitSet;
import varsharp.api.Lifetimes;

/**
 * The steps during which at least one of some variables was in a state. It takes constant space: as the run grows,
 * each bit stands for twice as many steps.
 */
final class Bar implements Lifetimes.Steps {
    private static final int BITS = 1024;

    private BitSet covered = new BitSet(0);
    private int shift;

    void add(long first, long last) {
        while (last >> shift >= BITS) {
            halve();
        }
        covered.set((int) (Math.min(first, last) >> shift), (int) (last >> shift) + 1);
    }

    @Override
    public boolean covers(long first, long last) {
        int found = covered.nextSetBit((int) Math.min(BITS, first >> shift));
        return found >= 0 && found <= last >> shift;
    }

    private void halve() {
        BitSet halved = new BitSet();
        covered.stream().forEach(bit -> halved.set(bit / 2));
        covered = halved;
        shift++;
    }
}
