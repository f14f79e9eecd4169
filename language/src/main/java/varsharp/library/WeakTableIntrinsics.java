package varsharp.library;

import varsharp.runtime.Container;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;

/** The link from a key to its values in {@code ConditionalWeakTable}s. */
final class WeakTableIntrinsics {
    private WeakTableIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        return switch (extern.name()) {
            case "CanDie" -> Intrinsic.of((Object key) -> program.mode().observed() && key instanceof Container);
            case "FirstOf" -> Intrinsic.of((Container key) -> key.dependents);
            case "SetFirst" ->
                Intrinsic.action((Container key, Container first) -> {
                    Container old = key.dependents;
                    key.dependents = first;
                    program.execution().observer().replace(key, Container.DEPENDENTS, old, first);
                });
            default -> null;
        };
    }
}
