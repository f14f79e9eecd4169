package varsharp.library;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import varsharp.runtime.Allocations;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Box;
import varsharp.runtime.Execution;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;

/** {@code System.Array}: shapes, and elements whose type is known only at run time. */
final class ArrayIntrinsics {
    private static final long MAX_LENGTH = 0x7FFFFFC7;

    private ArrayIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        return switch (extern.name()) {
            case "get_Length" -> Intrinsic.inline((ArrayObject self) -> size(self));
            case "get_Rank" -> Intrinsic.inline((ArrayObject self) -> self.rank());
            case "LengthOf" ->
                Intrinsic.inline((ArrayObject self, Integer dimension) ->
                        self.lengths() == null ? size(self) : self.lengths()[dimension]);
            case "Load" -> Intrinsic.of((ArrayObject self, Integer offset) -> load(program, self, offset));
            case "Store" ->
                Intrinsic.action(
                        (ArrayObject self, Integer offset, Object value) -> store(program, self, offset, value));
            case "Allocate" ->
                Intrinsic.of((RuntimeType element, ArrayObject.Ints lengths) -> allocate(program, element, lengths));
            case "TryBulkCopy" -> Intrinsic.of(ArrayIntrinsics::tryBulkCopy);
            default -> null;
        };
    }

    /** The commonest arrays spare compiled code a call. */
    private static int size(ArrayObject array) {
        if (array instanceof ArrayObject.Ints ints) {
            return ints.data.length;
        }
        return array instanceof ArrayObject.References references ? references.data.length : sizeOfAny(array);
    }

    @TruffleBoundary
    private static int sizeOfAny(ArrayObject array) {
        return array.size();
    }

    private static Object load(Program program, ArrayObject array, int offset) {
        Object value = array.get(offset);
        if (program.mode().observed()) {
            Execution execution = program.execution();
            value = execution.memory().read(execution, array, offset, null);
            execution.observer().read(array, offset, value, null, null);
        }
        return program.execution().allocations().box(array.type().element(), value);
    }

    private static void store(Program program, ArrayObject array, int offset, Object boxed) {
        RuntimeType element = array.type().element();
        Object value =
                element.isValueType() && boxed instanceof Box box ? box.type().copy(box.value()) : boxed;
        if (program.mode().observed()) {
            Execution execution = program.execution();
            execution.memory().write(execution, array, offset, value, null);
            execution.observer().write(array, offset, value, null, null);
        } else if (element.isStruct()) {
            element.layout().copyInto(value, array.get(offset));
        } else {
            array.set(offset, value);
        }
    }

    private static ArrayObject allocate(Program program, RuntimeType element, ArrayObject.Ints lengths) {

        long size = 1;
        for (int length : lengths.data) {
            size = Math.min(size * length, MAX_LENGTH + 1);
        }
        if (size > MAX_LENGTH) {
            throw program.execution()
                    .exceptions()
                    .raise("System.OutOfMemoryException", "Array dimensions exceeded supported range.");
        }
        int rank = lengths.data.length;
        Allocations allocations = program.execution().allocations();
        RuntimeType type = program.types().arrayOf(element, rank);
        return allocations.announce(allocations.blankArray(type, (int) size, rank == 1 ? null : lengths.data.clone()));
    }

    private static boolean tryBulkCopy(ArrayObject source, int from, ArrayObject destination, int to, int count) {
        if (source.type() != destination.type() || source.type().element().isStruct()) {
            return false;
        }
        System.arraycopy(source.storage(), from, destination.storage(), to, count);
        return true;
    }
}
