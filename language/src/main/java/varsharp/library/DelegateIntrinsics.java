package varsharp.library;

import varsharp.runtime.DelegateObject;
import varsharp.runtime.Extern;
import varsharp.runtime.HeapObject;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Multicasts;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;

/** {@code System.Delegate}. */
final class DelegateIntrinsics {
    private DelegateIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        RuntimeType result = extern.returnType();
        return switch (extern.name()) {
            case "get_Target" -> Intrinsic.of(DelegateIntrinsics::target);
            case "GetInvocationList" ->
                Intrinsic.of((DelegateObject self) -> Results.array(program, result, self.invocationList()));
            case "Joined" ->
                Intrinsic.of((DelegateObject first, DelegateObject second) ->
                        Multicasts.combine(first, second, program.execution().observer()));
            case "Without" ->
                Intrinsic.of((DelegateObject source, DelegateObject removed) ->
                        Multicasts.remove(source, removed, program.execution().observer()));
            case "SameCalls" -> Intrinsic.of(DelegateObject::sameAs);
            default -> null;
        };
    }

    /** A closure has no C# type here, so the delegate stands for it: not null, and alive for as long. */
    private static Object target(DelegateObject self) {
        DelegateObject last = self.invocationList().getLast();
        return last.target() instanceof HeapObject held && held.type() == null ? last : last.target();
    }
}
