package varsharp.library;

import java.util.Arrays;
import varsharp.runtime.Box;
import varsharp.runtime.Extern;
import varsharp.runtime.HeapObject;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;

/** What every object, struct and exception can do. */
final class ObjectIntrinsics {
    private ObjectIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        RuntimeType result = extern.returnType();
        return switch (extern.name()) {
            case "GetType" -> Intrinsic.of((Object self) -> program.execution().typeObject(program.typeOf(self)));
            case "GetHashCode" ->
                Intrinsic.of(
                        (Object self) -> self == null ? 0 : program.execution().identityHash(self));
            case "MemberwiseClone" -> Intrinsic.of((HeapObject self) -> shallowCopy(program, self));
            case "FieldValues" ->
                Intrinsic.of((Object boxed) -> Results.array(result, Arrays.asList(program.fieldValues(boxed))));
            case "TraceOf" -> Intrinsic.of((Object exception) -> program.stackTrace(exception));
            default -> null;
        };
    }

    private static Object shallowCopy(Program program, HeapObject original) {
        if (original instanceof Box box) {
            return Results.boxed(box.type(), box.value());
        }
        Object copy = original.type().layout().copy(original);
        program.announce(copy);
        program.execution().collector().register(copy);
        return copy;
    }
}
