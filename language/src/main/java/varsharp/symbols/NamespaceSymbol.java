package varsharp.symbols;

import java.util.Set;
import varsharp.api.Span;

/** A namespace, identified by its dotted name; the global namespace has the empty name. */
public record NamespaceSymbol(String qualifiedName) implements Symbol {
    public static final NamespaceSymbol GLOBAL = new NamespaceSymbol("");

    /** Adds a dotted name, and those of the namespaces around it. */
    public static void addWithParents(Set<String> names, String namespace) {
        String name = namespace;
        while (!name.isEmpty() && names.add(name)) {
            name = name.substring(0, Math.max(name.lastIndexOf('.'), 0));
        }
    }

    public boolean isGlobal() {
        return qualifiedName.isEmpty();
    }

    /** The dotted name of a member of this namespace. */
    public String qualify(String member) {
        return isGlobal() ? member : qualifiedName + "." + member;
    }

    public NamespaceSymbol child(String name) {
        return new NamespaceSymbol(qualify(name));
    }

    @Override
    public String name() {
        return qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
    }

    @Override
    public Span span() {
        return null;
    }

    @Override
    public String displayName() {
        return isGlobal() ? "global" : qualifiedName;
    }
}
