package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.function.Supplier;
import varsharp.symbols.MethodSymbol;

/**
 * One instantiation of a method, lambda or local function. Its nodes are built on the first call. Argument 0 is always
 * the receiver, or the closure, or null.
 */
public final class Function {
    private final Program program;
    private final MethodSymbol symbol;
    private final Supplier<RootNode> lowering;
    private volatile RootCallTarget target;

    public Function(Program program, MethodSymbol symbol, Supplier<RootNode> lowering) {
        this.program = program;
        this.symbol = symbol;
        this.lowering = lowering;
    }

    public MethodSymbol symbol() {
        return symbol;
    }

    public RootCallTarget target() {
        RootCallTarget built = target;
        return built != null ? built : build();
    }

    @TruffleBoundary
    private RootCallTarget build() {
        synchronized (program) {
            if (target == null) {
                target = program.build(lowering);
            }
            return target;
        }
    }

    @TruffleBoundary
    public Object call(Object... arguments) {
        return target().call(arguments);
    }
}
