package varsharp.embedding;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.List;
import java.util.stream.IntStream;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Box;
import varsharp.runtime.DelegateObject;
import varsharp.runtime.HeapObject;
import varsharp.runtime.Layout;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;

/** An object, a struct, an array or null, as a debugger sees it: with the fields that the program declares. */
@ExportLibrary(InteropLibrary.class)
final class ObjectView extends View {
    private final HeapObject object;

    private ObjectView(HeapObject object) {
        this.object = object;
    }

    /** The interop value for what a variable of the type holds. */
    static Object of(Object value, RuntimeType type) {
        return switch (value) {
            case null -> new ObjectView(null);
            case Box box -> of(box.value(), box.type());
            case HeapObject object -> new ObjectView(object);
            default -> ScalarView.of(value, type.isNullable() ? type.element() : type);
        };
    }

    @Override
    String text() {
        return object == null ? "null" : object.type().displayName();
    }

    private List<Slot> fields() {
        if (object == null || object instanceof ArrayObject || object instanceof DelegateObject) {
            return List.of();
        }
        Layout layout = object.type().layout();
        return IntStream.range(0, layout.size())
                .mapToObj(layout::slot)
                .filter(field -> !field.isHidden())
                .toList();
    }

    @Override
    List<String> memberNames() {
        return fields().stream().map(Slot::name).toList();
    }

    @Override
    Object member(int index) {
        Slot field = fields().get(index);
        return of(field.get(object), field.type());
    }

    @ExportMessage
    boolean isNull() {
        return object == null;
    }

    @ExportMessage
    boolean hasArrayElements() {
        return object instanceof ArrayObject;
    }

    @ExportMessage
    long getArraySize() throws UnsupportedMessageException {
        if (object instanceof ArrayObject array) {
            return array.size();
        }
        throw UnsupportedMessageException.create();
    }

    @ExportMessage
    boolean isArrayElementReadable(long index) {
        return object instanceof ArrayObject array && index >= 0 && index < array.size();
    }

    @ExportMessage
    @TruffleBoundary
    Object readArrayElement(long index) throws UnsupportedMessageException, InvalidArrayIndexException {
        if (index >= getArraySize() || index < 0) {
            throw InvalidArrayIndexException.create(index);
        }
        return of(((ArrayObject) object).get((int) index), object.type().element());
    }
}
