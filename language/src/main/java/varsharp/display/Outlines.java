package varsharp.display;

import java.util.IdentityHashMap;
import varsharp.runtime.Container;
import varsharp.runtime.Layout;
import varsharp.runtime.Program;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slots;
import varsharp.symbols.Accessibility;
import varsharp.symbols.NamedType;

/** Keeps the {@link Outline} of each layout that has been asked about. For one thread at a time. */
public final class Outlines {
    private final Program program;
    private final IdentityHashMap<Layout, Outline> known = new IdentityHashMap<>();
    private final IdentityHashMap<RuntimeType, Boolean> privateEntries = new IdentityHashMap<>();

    public Outlines(Program program) {
        this.program = program;
    }

    /** Whether a program could name a library type. */
    public static boolean isPublic(NamedType type) {
        return type.accessibility() == Accessibility.PUBLIC
                && (type.containingType() == null || isPublic(type.containingType()));
    }

    public Outline of(Container container) {
        return container instanceof Slots slots ? of(slots.layout()) : Outline.NONE;
    }

    /** Whether the objects of a type are entries that only the library can name. */
    boolean isPrivateEntry(RuntimeType type) {
        return privateEntries.computeIfAbsent(type, _ -> {
            return program.lock()
                    .ask(() -> type.symbol() instanceof NamedType named
                            && named.isLibrary()
                            && !isPublic(named)
                            && of(type.layout()).isEntry());
        });
    }

    public Outline of(Layout layout) {
        Outline outline = known.get(layout);
        if (outline == null) {
            outline = program.lock().ask(() -> Outline.read(layout));
            known.put(layout, outline);
        }
        return outline;
    }
}
