package varsharp.library;

import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Program;

/** What LINQ needs to know of threads, without loading the threading library. */
final class QueryIntrinsics {
    private QueryIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        return extern.name().equals("ThreadNumber")
                ? Intrinsic.inline(() -> program.execution().currentThread().id())
                : null;
    }
}
