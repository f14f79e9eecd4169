package varsharp.library;

import java.util.List;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;

/** Makes the objects that intrinsics return, in a way that an observer can follow. */
final class Results {
    private Results() {}

    static ArrayObject array(Program program, RuntimeType arrayType, List<?> elements) {

        ArrayObject array = program.execution().allocations().newArray(arrayType, elements.size());
        for (int i = 0; i < elements.size(); i++) {
            program.execution().stores().store(array, i, elements.get(i));
        }
        return array;
    }
}
