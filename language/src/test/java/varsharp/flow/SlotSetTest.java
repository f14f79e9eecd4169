package varsharp.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SlotSetTest {
    @Property(tries = 200, seed = "1")
    void agreesWithBitSet(@ForAll long seed, @ForAll @IntRange(min = 1, max = 700) int count) {
        Random random = new Random(seed);
        int capacity = SlotSet.capacityFor(count);
        SlotSet set = SlotSet.EMPTY;
        BitSet model = new BitSet();
        for (int i = 0; i < 30; i++) {
            int start = random.nextInt(count);
            int end = random.nextInt(start, count + 1);
            SlotSet range = SlotSet.range(start, end, capacity);
            BitSet bits = new BitSet();
            bits.set(start, end);
            assertThat(set.intersects(range)).isEqualTo(model.intersects(bits));
            switch (random.nextInt(4)) {
                case 0 -> {
                    set = set.intersect(range);
                    model.and(bits);
                }
                case 1 -> {
                    set = set.minus(range);
                    model.andNot(bits);
                }
                default -> {
                    set = set.union(range);
                    model.or(bits);
                }
            }
            BitSet members = new BitSet();
            set.forEach(0, capacity, members::set);
            assertThat(members).isEqualTo(model);
        }
    }

    /** The solver stops when no state is a new object. */
    @Test
    void aUnionThatAddsNothingIsTheSameObject() {
        SlotSet set = SlotSet.range(3, 300, 512);
        assertThat(set.union(SlotSet.range(3, 300, 512))).isSameAs(set);
        assertThat(set.union(SlotSet.range(64, 200, 512))).isSameAs(set);
    }
}
