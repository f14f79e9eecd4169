package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.function.LongConsumer;

/** Makes objects for Java code: within the limit on memory, and in a way that an observer can follow. */
public final class Allocations {
    private static final int LARGE = 1 << 20;

    private final HeapObserver observer;

    private LongConsumer guard;

    Allocations(HeapObserver observer) {
        this.observer = observer;
    }

    /** Sets what is asked before something large is made, with its size in bytes; it may throw a {@link Halt}. */
    public void setAllocationGuard(LongConsumer asked) {
        guard = asked;
    }

    @TruffleBoundary
    public void reserve(long bytes) {
        if (guard != null) {
            guard.accept(bytes);
        }
    }

    /** Tells the observer of a container that Java code has made. */
    public <T> T announce(T made) {
        if (made instanceof Container container) {
            observer.allocate(container, null);
        }
        return made;
    }

    /** A zeroed array that is not announced. The lengths are null for one dimension. */
    public ArrayObject blankArray(RuntimeType type, int size, int[] lengths) {
        if (size >= LARGE) {
            reserve((long) size * elementBytes(type.element()));
        }
        return ArrayObject.allocate(type, size, lengths);
    }

    /** At least this much for each element; a struct is an object of its own. */
    private static int elementBytes(RuntimeType element) {
        return switch (element.special()) {
            case BOOL, SBYTE, BYTE -> 1;
            case SHORT, CHAR, USHORT -> 2;
            case LONG, ULONG, DOUBLE -> 8;
            default -> element.isStruct() ? 20 : 4;
        };
    }

    /** A zeroed one-dimensional array. */
    @TruffleBoundary
    public ArrayObject newArray(RuntimeType arrayType, int length) {
        return announce(blankArray(arrayType, length, null));
    }

    /** The value as an {@code object}. */
    @TruffleBoundary
    public Object box(RuntimeType type, Object value) {
        return type.isValueType() ? announce(type.box(value)) : value;
    }

    /** The fields of a struct value, a boxed struct or an object, each as an {@code object}. */
    @TruffleBoundary
    public Object[] fieldValues(Object value) {
        HeapObject holder = (HeapObject) (value instanceof Box box ? box.value() : value);
        Layout layout = holder.type().layout();
        Object[] fields = new Object[layout.size()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = box(layout.slot(i).type(), layout.slot(i).get(holder));
        }
        return fields;
    }
}
