package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import java.util.ArrayList;
import java.util.List;

/** The {@code +} and {@code -} of delegates. */
public final class Multicasts {
    private Multicasts() {}

    @TruffleBoundary
    public static DelegateObject combine(DelegateObject first, DelegateObject second, Observer observer) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        List<DelegateObject> parts = new ArrayList<>(first.invocationList());
        parts.addAll(second.invocationList());
        return of(first, parts, observer);
    }

    /** Drops the last run of delegates that equals {@code removed}. */
    @TruffleBoundary
    public static DelegateObject remove(DelegateObject source, DelegateObject removed, Observer observer) {
        if (source == null || removed == null) {
            return source;
        }
        List<DelegateObject> parts = new ArrayList<>(source.invocationList());
        List<DelegateObject> run = removed.invocationList();
        for (int start = parts.size() - run.size(); start >= 0; start--) {
            TruffleSafepoint.poll(null);
            List<DelegateObject> window = parts.subList(start, start + run.size());
            if (DelegateObject.sameCalls(window, run)) {
                window.clear();
                return of(source, parts, observer);
            }
        }
        observer.removeNothing(source, removed);
        return source;
    }

    private static DelegateObject of(DelegateObject source, List<DelegateObject> parts, Observer observer) {
        if (parts.size() < 2) {
            return parts.isEmpty() ? null : parts.getFirst();
        }
        DelegateObject multicast = new DelegateObject(source.type(), null, parts.toArray(new DelegateObject[0]));
        observer.combine(multicast, source);
        return multicast;
    }
}
