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
    private final SymbolLock lock;
    private final BuildClock clock;
    private final MethodSymbol symbol;
    private final Supplier<RootNode> lowering;
    private volatile RootCallTarget target;

    Function(SymbolLock lock, BuildClock clock, MethodSymbol symbol, Supplier<RootNode> lowering) {
        this.lock = lock;
        this.clock = clock;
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
        return lock.ask(() -> {
            if (target == null) {
                target = clock.stoppedDuring(() -> lowering.get().getCallTarget());
            }
            return target;
        });
    }

    @TruffleBoundary
    public Object call(Object... arguments) {
        return target().call(arguments);
    }
}
