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
            case "GetType" ->
                Intrinsic.of((Object self) -> program.execution()
                        .identities()
                        .typeObject(program.types().typeOf(self)));
            case "GetHashCode" ->
                Intrinsic.of((Object self) ->
                        self == null ? 0 : program.execution().identities().identityHash(self));
            case "Id" ->
                Intrinsic.inline(() -> program.execution().currentThread().id());
            case "MemberwiseClone" -> Intrinsic.of((HeapObject self) -> shallowCopy(program, self));
            case "FieldValues" ->
                Intrinsic.of((Object boxed) -> Results.array(
                        program,
                        result,
                        Arrays.asList(program.execution().allocations().fieldValues(boxed))));
            case "TraceOf" ->
                Intrinsic.of(
                        (Object exception) -> program.execution().exceptions().stackTrace(exception));
            case "ThrowAgain" ->
                Intrinsic.action((Object exception) -> {
                    throw program.execution().exceptions().raiseObject(exception, true);
                });
            default -> null;
        };
    }

    private static Object shallowCopy(Program program, HeapObject original) {
        if (original instanceof Box box) {
            return program.execution().allocations().box(box.type(), box.value());
        }
        Object copy = original.type().layout().copy(original);
        program.execution().allocations().announce(copy);
        program.execution().collector().register(copy);
        return copy;
    }
}
