package varsharp.runtime;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Attaches a value to an object by identity, without keeping the object alive or costing other objects a field. */
public final class WeakIdentityMap<V> {
    private final Map<Key, V> values = new ConcurrentHashMap<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    /** The object's value, which is made if it has none. Any thread may ask. */
    public V obtain(Object object, Supplier<V> maker) {
        V known = values.get(new Key(object, null));
        if (known != null) {
            return known;
        }
        for (Reference<?> dead = collected.poll(); dead != null; dead = collected.poll()) {
            values.remove((Key) dead);
        }
        return values.computeIfAbsent(new Key(object, collected), _ -> maker.get());
    }

    private static final class Key extends WeakReference<Object> {
        private final int hash;

        Key(Object object, ReferenceQueue<Object> queue) {
            super(object, queue);
            hash = System.identityHashCode(object);
        }

        @Override
        public boolean equals(Object other) {
            Object object = get();
            return other == this || (object != null && other instanceof Key key && key.refersTo(object));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
