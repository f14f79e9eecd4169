package varsharp.threading;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Finds an object's lock by identity, without keeping the object alive or costing other objects a field. */
final class LockTable {
    private final Map<Key, Lock> locks = new ConcurrentHashMap<>();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    Lock lockOf(Object object, Supplier<Lock> maker) {
        Lock known = locks.get(new Key(object, null));
        if (known != null) {
            return known;
        }
        for (Reference<?> dead = collected.poll(); dead != null; dead = collected.poll()) {
            locks.remove((Key) dead);
        }
        return locks.computeIfAbsent(new Key(object, collected), _ -> maker.get());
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
