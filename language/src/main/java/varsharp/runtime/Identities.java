package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** What tells objects and types apart in one execution: hash codes, {@code Type} objects and cached delegates. */
public final class Identities {
    private final LibraryCalls library;
    private final boolean observed;
    private final Map<RuntimeType, Object> typeObjects = new ConcurrentHashMap<>();
    private final Map<Object, Integer> hashes = new WeakHashMap<>();
    private final Map<Object, Object> delegates = new ConcurrentHashMap<>();
    private int lastHash;

    Identities(LibraryCalls library, boolean observed) {
        this.library = library;
        this.observed = observed;
    }

    /** The one {@code System.Type} object for a type. */
    @TruffleBoundary
    public Object typeObject(RuntimeType type) {
        Object known = typeObjects.get(type);
        if (known == null) {
            Object made = library.call("System.Type", "Of", type);
            known = Objects.requireNonNullElse(typeObjects.putIfAbsent(type, made), made);
        }
        return known;
    }

    /** The delegate that the compiler keeps for a lambda or a method group; null until one has been made. */
    @TruffleBoundary
    public Object keptDelegate(Object site) {
        return delegates.get(site);
    }

    /** Keeps a delegate to the end of the run, and gives the one that is kept. */
    @TruffleBoundary
    public Object keepDelegate(Object site, Object made) {
        return Objects.requireNonNullElse(delegates.putIfAbsent(site, made), made);
    }

    /** An object's default hash code. In an observed program it is the same on every run. */
    @TruffleBoundary
    public int identityHash(Object object) {
        if (!observed || object instanceof String) {
            return (object instanceof String text ? text.hashCode() : System.identityHashCode(object)) & 0x3FFFFFF;
        }
        synchronized (hashes) {
            return hashes.computeIfAbsent(object, _ -> (++lastHash * 0x9E3779B1) >>> 6);
        }
    }

    void forEachRoot(Consumer<Object> action) {
        typeObjects.values().forEach(action);
        delegates.values().forEach(action);
    }
}
