package varsharp.runtime;

import java.util.ArrayList;
import java.util.List;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;

/** The static fields of one closed type, and the code that initializes them. */
public final class StaticsLayout {
    private final RuntimeType type;
    private final int id;
    private final Layout shared;
    private final Layout perThread;
    private final MethodSymbol initializer;

    StaticsLayout(RuntimeType type, int id) {
        this.type = type;
        this.id = id;
        NamedType symbol = (NamedType) type.symbol();
        this.shared = layout(symbol, false);
        this.perThread = layout(symbol, true);
        this.initializer = symbol.staticConstructor();
    }

    private Layout layout(NamedType symbol, boolean threadStatic) {
        List<Slot> slots = new ArrayList<>();
        for (FieldSymbol field : symbol.staticFields()) {
            if (field.isThreadStatic() == threadStatic) {
                slots.add(Slot.field(field, type.types().of(field.type())));
            }
        }
        return slots.isEmpty() ? null : type.types().shapes().layout(Layout.Role.STATICS, symbol, slots);
    }

    public RuntimeType type() {
        return type;
    }

    int id() {
        return id;
    }

    /** Null if the type has no such fields. */
    public Layout shared() {
        return shared;
    }

    /** The {@code [ThreadStatic]} fields, or null. */
    public Layout perThread() {
        return perThread;
    }

    /** The static constructor, written or implied, or null. */
    public MethodSymbol initializer() {
        return initializer;
    }
}
