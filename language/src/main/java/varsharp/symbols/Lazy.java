package varsharp.symbols;

import java.util.function.Supplier;

/** A value computed on first use. */
public final class Lazy<T> implements Supplier<T> {
    private Supplier<T> computation;
    private T value;

    public Lazy(Supplier<T> computation) {
        this.computation = computation;
    }

    public static <T> Lazy<T> of(T value) {
        Lazy<T> known = new Lazy<>(null);
        known.value = value;
        return known;
    }

    @Override
    public T get() {
        if (computation != null) {
            T computed = computation.get();
            // A computation that came back to this value has settled it already, and its answer is in use.
            if (computation != null) {
                value = computed;
                computation = null;
            }
        }
        return value;
    }
}
