package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** What tells objects and types apart in one execution: hash codes, {@code Type} objects and what the compiler keeps. */
public final class Identities {
    private final LibraryCalls library;
    private final boolean observed;
    private final Map<RuntimeType, Object> typeObjects = new ConcurrentHashMap<>();
    private final Map<Object, Integer> hashes = new WeakHashMap<>();
    private final Map<Object, Object> keptBySite = new ConcurrentHashMap<>();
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

    /** The delegate or the constant data that the compiler keeps for a site; null until one has been made. */
    @TruffleBoundary
    public Object kept(Object site) {
        return keptBySite.get(site);
    }

    /** Keeps an object to the end of the run, and gives the one that is kept. */
    @TruffleBoundary
    public Object keep(Object site, Object made) {
        return Objects.requireNonNullElse(keptBySite.putIfAbsent(site, made), made);
    }

    public boolean isKept(Object object) {
        return keptBySite.values().stream().anyMatch(kept -> kept == object);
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
        keptBySite.values().forEach(action);
    }
}
