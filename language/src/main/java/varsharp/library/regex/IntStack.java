package varsharp.library.regex;

import java.util.Arrays;
import varsharp.numbers.Allowance;

/** A stack that asks the run's allowance before it grows. */
final class IntStack {
    private final Allowance allowance;
    private int[] items = new int[32];
    private int size;

    IntStack(Allowance allowance) {
        this.allowance = allowance;
    }

    int size() {
        return size;
    }

    int get(int index) {
        return items[index];
    }

    void push(int item) {
        if (size == items.length) {
            allowance.reserve(2L * Integer.BYTES * size);
            items = Arrays.copyOf(items, (int) Math.min(2L * size, Integer.MAX_VALUE));
        }
        items[size++] = item;
    }

    int pop() {
        return items[--size];
    }

    void cutTo(int height) {
        size = height;
    }
}
