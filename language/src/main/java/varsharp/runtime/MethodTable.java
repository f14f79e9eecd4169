package varsharp.runtime;

import java.util.Arrays;

/** What each virtual or interface method runs for one type, filled in as calls arrive. */
final class MethodTable {
    private Function[] entries = new Function[0];

    /** Null until it has been put. */
    Function find(Selector selector) {
        Function[] known = entries;
        return selector.index() < known.length ? known[selector.index()] : null;
    }

    /** Only under the {@link SymbolLock}. */
    Function put(Selector selector, Function function) {
        Function[] grown = Arrays.copyOf(entries, Math.max(entries.length, selector.index() + 1));
        grown[selector.index()] = function;
        entries = grown;
        return function;
    }
}
