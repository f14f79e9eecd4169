package varsharp.lookup;

import java.util.ArrayDeque;
import java.util.Deque;
import varsharp.diagnostics.Diagnostics;
import varsharp.loading.DotNetNames;
import varsharp.symbols.TypeTable;

/** What all the scopes of one compilation share. */
public final class Environment {
    private final TypeTable types;
    private final Namespaces namespaces;
    private final Diagnostics diagnostics;
    private final ObsoleteSymbols obsolete = new ObsoleteSymbols();
    private final Deque<Runnable> deferredChecks = new ArrayDeque<>();
    private final int languageVersion;
    private DotNetNames dotNetNames;

    /** The errors of declarations go to {@code diagnostics}. */
    public Environment(TypeTable types, Namespaces namespaces, Diagnostics diagnostics, int languageVersion) {
        this.languageVersion = languageVersion;
        this.types = types;
        this.namespaces = namespaces;
        this.diagnostics = diagnostics;
    }

    public TypeTable types() {
        return types;
    }

    public Namespaces namespaces() {
        return namespaces;
    }

    public Diagnostics diagnostics() {
        return diagnostics;
    }

    public ObsoleteSymbols obsolete() {
        return obsolete;
    }

    int languageVersion() {
        return languageVersion;
    }

    DotNetNames dotNetNames() {
        if (dotNetNames == null) {
            dotNetNames = DotNetNames.load();
        }
        return dotNetNames;
    }

    /** Puts off a check that needs declarations which may still be under construction. */
    void defer(Runnable check) {
        deferredChecks.add(check);
    }

    public void runDeferredChecks() {
        while (!deferredChecks.isEmpty()) {
            deferredChecks.poll().run();
        }
    }
}
