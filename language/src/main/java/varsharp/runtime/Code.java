package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import varsharp.symbols.MethodSymbol;

/** A program's functions, found through the linker that the lowering provides. */
public final class Code {
    private final SymbolLock lock;
    private final BuildClock clock;
    private final IdentityHashMap<MethodSymbol, Selector> selectors = new IdentityHashMap<>();
    private Linker linker;

    Code(SymbolLock lock, BuildClock clock) {
        this.lock = lock;
        this.clock = clock;
    }

    public void link(Linker lowering) {
        linker = lowering;
    }

    /** A function whose nodes are built on its first call. */
    public Function define(MethodSymbol symbol, Supplier<RootNode> lowering) {
        return new Function(lock, clock, symbol, lowering);
    }

    @TruffleBoundary
    public Function function(MethodSymbol method) {
        return lock.ask(() -> linker.function(method));
    }

    public Selector selector(MethodSymbol method) {
        return lock.ask(() -> selectors.computeIfAbsent(method, _ -> new Selector(method, selectors.size())));
    }

    /** What a virtual or interface call runs on an object of the type. A value type's method takes the box. */
    public Function dispatch(RuntimeType type, Selector selector) {
        Function found = type.methods().find(selector);
        return found != null ? found : resolve(type, selector);
    }

    @TruffleBoundary
    private Function resolve(RuntimeType type, Selector selector) {
        return lock.ask(() -> type.methods().put(selector, linker.implementation(type, selector.method())));
    }
}
