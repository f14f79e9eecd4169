package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.List;
import varsharp.symbols.NamedType;

/** A delegate: one function with its target, or a list of such delegates. Immutable. */
public final class DelegateObject extends Container {
    private static final Slot PART = Slot.internal("target", Kind.OBJECT);

    private final Function function;

    /** The receiver, the closure or null; for a multicast delegate, the array of its parts. */
    private final Object target;

    public DelegateObject(RuntimeType type, Function function, Object target) {
        super(type);
        this.function = function;
        this.target = target;
    }

    /** Null for a multicast delegate. */
    public Function function() {
        return function;
    }

    public Object target() {
        return function == null ? null : target;
    }

    /** The single delegates that this one calls, in order. */
    @TruffleBoundary
    public List<DelegateObject> invocationList() {
        return function == null ? List.of((DelegateObject[]) target) : List.of(this);
    }

    @TruffleBoundary
    public static DelegateObject combine(DelegateObject first, DelegateObject second) {
        if (first == null || second == null) {
            return first == null ? second : first;
        }
        List<DelegateObject> parts = new ArrayList<>(first.invocationList());
        parts.addAll(second.invocationList());
        return of(first, parts);
    }

    /** Drops the last run of delegates that equals {@code removed}. */
    @TruffleBoundary
    public static DelegateObject remove(DelegateObject source, DelegateObject removed) {
        if (source == null || removed == null) {
            return source;
        }
        List<DelegateObject> parts = new ArrayList<>(source.invocationList());
        List<DelegateObject> run = removed.invocationList();
        for (int start = parts.size() - run.size(); start >= 0; start--) {
            List<DelegateObject> window = parts.subList(start, start + run.size());
            if (sameCalls(window, run)) {
                window.clear();
                return of(source, parts);
            }
        }
        source.observer().removeNothing(source, removed);
        return source;
    }

    /** C#'s equality of delegates. */
    @TruffleBoundary
    public boolean sameAs(DelegateObject other) {
        return other != null && type() == other.type() && sameCalls(invocationList(), other.invocationList());
    }

    private static boolean sameCalls(List<DelegateObject> first, List<DelegateObject> second) {
        boolean same = first.size() == second.size();
        for (int i = 0; same && i < first.size(); i++) {
            same = first.get(i).function == second.get(i).function && first.get(i).target == second.get(i).target;
        }
        return same;
    }

    private static DelegateObject of(DelegateObject source, List<DelegateObject> parts) {
        if (parts.size() < 2) {
            return parts.isEmpty() ? null : parts.getFirst();
        }
        DelegateObject multicast = new DelegateObject(source.type(), null, parts.toArray(new DelegateObject[0]));
        source.observer().combine(multicast, source);
        return multicast;
    }

    private Observer observer() {
        return type().program().execution().observer();
    }

    /** Calls each part and gives the last result. Argument 0 is left for the target. */
    @TruffleBoundary
    public Object invokeEach(Object[] arguments) {
        Object result = null;
        for (DelegateObject part : invocationList()) {
            Object[] own = ownArguments(arguments);
            own[0] = part.target;
            observer().invoke(part);
            result = part.function.call(own);
        }
        return result;
    }

    /** A callee keeps the struct that it is passed by value, so each part needs its own copy. */
    private Object[] ownArguments(Object[] arguments) {
        Object[] own = arguments.clone();
        for (int i = 1; i < own.length; i++) {
            if (own[i] instanceof HeapObject value && value.type() != null && isPassedStruct(value, i - 1)) {
                own[i] = value.type().copy(value);
            }
        }
        return own;
    }

    private boolean isPassedStruct(HeapObject value, int parameter) {
        if (value instanceof Box || !value.type().isStruct()) {
            return false;
        }
        synchronized (type().program()) {
            return !((NamedType) type().symbol())
                    .delegateInvoke()
                    .parameters()
                    .get(parameter)
                    .isRef();
        }
    }

    @Override
    public int size() {
        return function == null ? ((DelegateObject[]) target).length : 1;
    }

    @Override
    public Slot slot(int index) {
        return PART;
    }

    @Override
    public Object get(int index) {
        return function == null ? ((DelegateObject[]) target)[index] : target;
    }

    @Override
    public void set(int index, Object value) {
        throw new IllegalStateException("a delegate is immutable");
    }
}
