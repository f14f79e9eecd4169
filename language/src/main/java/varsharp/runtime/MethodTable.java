package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;

/** What each virtual or interface method runs for one type, filled in as calls arrive. */
public final class MethodTable {
    private final RuntimeType type;
    private Function[] entries = new Function[0];

    MethodTable(RuntimeType type) {
        this.type = type;
    }

    /** The function takes the receiver as a reference: a value type's method is given the box. */
    public Function find(Selector selector) {
        Function[] known = entries;
        Function found = selector.index() < known.length ? known[selector.index()] : null;
        return found != null ? found : resolve(selector);
    }

    @TruffleBoundary
    private Function resolve(Selector selector) {
        Program program = type.program();
        synchronized (program) {
            Function found = program.linker().implementation(type, selector.method());
            Function[] grown = Arrays.copyOf(entries, Math.max(entries.length, selector.index() + 1));
            grown[selector.index()] = found;
            entries = grown;
            return found;
        }
    }
}
