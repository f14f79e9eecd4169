package varsharp.numbers;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * How a culture writes numbers or dates: an unchanging value for each constant of {@code K}. A constant is named after
 * its property in .NET, whose type is that of its value.
 */
public final class Settings<K extends Enum<K>> {
    private final Class<K> keys;
    private final Map<K, Object> values;

    public Settings(Class<K> keys) {
        this(keys, new EnumMap<>(keys));
    }

    private Settings(Class<K> keys, Map<K, Object> values) {
        this.keys = keys;
        this.values = values;
    }

    /** A copy with one value changed to a string, an integer, or a list of either. */
    public Settings<K> with(K key, Object value) {
        Map<K, Object> changed = new EnumMap<>(values);
        changed.put(key, value);
        return new Settings<>(keys, changed);
    }

    public Settings<K> withProperty(String property, Object value) {
        return with(key(property), value);
    }

    public Object property(String property) {
        return values.get(key(property));
    }

    public String text(K key) {
        return (String) values.get(key);
    }

    public int number(K key) {
        return (Integer) values.get(key);
    }

    public <T> List<T> list(K key, Class<T> type) {
        return ((List<?>) values.get(key)).stream().map(type::cast).toList();
    }

    private K key(String property) {
        for (K key : keys.getEnumConstants()) {
            if (key.name().replace("_", "").equalsIgnoreCase(property)) {
                return key;
            }
        }
        throw new IllegalArgumentException("no setting " + property);
    }
}
