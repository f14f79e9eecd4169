package varsharp.library;

import varsharp.runtime.Collector;
import varsharp.runtime.Collector.WeakHandle;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;

/** {@code System.GC}, and the handles of weak references. */
final class CollectorIntrinsics {
    private CollectorIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        return switch (extern.name()) {
            case "CollectNow" -> Intrinsic.action(() -> collector(program).collect());
            case "HasDue" -> Intrinsic.of(() -> collector(program).hasDue());
            case "RunDue" -> Intrinsic.action(() -> collector(program).runDue());
            case "Collections" -> Intrinsic.of(() -> collector(program).collections());
            case "Register" ->
                Intrinsic.action((Object object) -> collector(program).register(object));
            case "Suppress" ->
                Intrinsic.action((Object object) -> collector(program).suppress(object));
            case "Weak" ->
                Intrinsic.of(
                        (Object target, Boolean tracks) -> collector(program).weak(target, tracks));
            case "IsAlive" ->
                Intrinsic.of((WeakHandle handle) -> collector(program).isAlive(handle));
            case "TargetOf" ->
                Intrinsic.of((WeakHandle handle) -> collector(program).target(handle));
            default -> null;
        };
    }

    private static Collector collector(Program program) {
        return program.execution().collector();
    }
}
