package varsharp.library;

import java.util.List;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;

/** Makes the objects that intrinsics return, in a way that an observer can follow. */
final class Results {
    private Results() {}

    static ArrayObject array(RuntimeType arrayType, List<?> elements) {
        Program program = arrayType.program();
        ArrayObject array = program.newArray(arrayType, elements.size());
        for (int i = 0; i < elements.size(); i++) {
            program.execution().store(array, i, elements.get(i));
        }
        return array;
    }

    /** The value as an {@code object}. */
    static Object boxed(RuntimeType type, Object value) {
        Object boxed = type.box(value);
        if (type.isValueType()) {
            type.program().announce(boxed);
        }
        return boxed;
    }
}
