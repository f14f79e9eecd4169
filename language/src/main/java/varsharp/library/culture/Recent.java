package varsharp.library.culture;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Remembers a function's results, but not without end: programs choose the keys, and the process may live long. */
final class Recent<K, V> {
    private static final int LIMIT = 256;

    private final Map<K, V> results = new ConcurrentHashMap<>();
    private final Function<K, V> function;

    Recent(Function<K, V> function) {
        this.function = function;
    }

    V get(K key) {
        if (results.size() > LIMIT) {
            results.clear();
        }
        return results.computeIfAbsent(key, function);
    }
}
