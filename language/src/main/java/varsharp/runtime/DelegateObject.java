package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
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

    /** C#'s equality of delegates. */
    @TruffleBoundary
    public boolean sameAs(DelegateObject other) {
        return other != null && type() == other.type() && sameCalls(invocationList(), other.invocationList());
    }

    static boolean sameCalls(List<DelegateObject> first, List<DelegateObject> second) {
        boolean same = first.size() == second.size();
        for (int i = 0; same && i < first.size(); i++) {
            same = first.get(i).function == second.get(i).function && first.get(i).target == second.get(i).target;
        }
        return same;
    }

    /** A callee keeps the struct that it is passed by value, so each part needs its own copy. */
    Object[] ownArguments(Object[] arguments) {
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
        return type().ask(delegate -> !((NamedType) delegate)
                .delegateInvoke()
                .parameters()
                .get(parameter)
                .isRef());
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
