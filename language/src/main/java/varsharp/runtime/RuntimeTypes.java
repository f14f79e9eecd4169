package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.IdentityHashMap;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;

/** The registry of a program's closed types. */
public final class RuntimeTypes {
    private final TypeTable table;
    private final Shapes shapes;
    private final SymbolLock lock;
    private final IdentityHashMap<TypeSymbol, RuntimeType> known = new IdentityHashMap<>();
    private final RuntimeType stringType;
    private int staticsCount;

    RuntimeTypes(TypeTable table, Shapes shapes, SymbolLock lock) {
        this.table = table;
        this.shapes = shapes;
        this.lock = lock;
        this.stringType = of(table.stringType());
    }

    /** Use it under the {@link SymbolLock}. */
    public TypeTable table() {
        return table;
    }

    public Shapes shapes() {
        return shapes;
    }

    SymbolLock lock() {
        return lock;
    }

    int nextStaticsId() {
        return staticsCount++;
    }

    @TruffleBoundary
    public RuntimeType of(TypeSymbol symbol) {
        return lock.ask(() -> find(symbol.erased()));
    }

    private RuntimeType find(TypeSymbol erased) {
        RuntimeType type = known.get(erased);
        if (type == null) {
            type = new RuntimeType(this, erased);
            known.put(erased, type);
        }
        return type;
    }

    @TruffleBoundary
    public RuntimeType library(String qualifiedName) {
        return lock.ask(() -> of(table.library(qualifiedName)));
    }

    @TruffleBoundary
    public RuntimeType special(SpecialType special) {
        return lock.ask(() -> of(table.special(special)));
    }

    @TruffleBoundary
    public RuntimeType arrayOf(RuntimeType element, int rank) {
        return lock.ask(() -> of(table.array(element.symbol(), rank)));
    }

    /** The run-time type of a reference that is not null. */
    public RuntimeType typeOf(Object reference) {
        return reference instanceof HeapObject object ? object.type() : stringType;
    }
}
