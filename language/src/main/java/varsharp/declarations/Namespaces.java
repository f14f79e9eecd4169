package varsharp.declarations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import varsharp.symbols.NamedType;
import varsharp.symbols.NamespaceSymbol;

/** What each namespace holds. The program sees its own types over the library's; the library sees only itself. */
final class Namespaces {
    private final Library library;
    private final Set<String> userNamespaces = new HashSet<>();
    private final List<NamedType> userTypes = new ArrayList<>();
    private final Map<String, List<NamedType>> userTypesByName = new HashMap<>();
    private final Map<String, List<NamedType>> userExtensionHolders = new HashMap<>();

    Namespaces(Library library) {
        this.library = library;
        userNamespaces.add("Microsoft");
        for (NamespaceSymbol implicit : Imports.IMPLICIT) {
            addNamespace(implicit);
        }
    }

    static void addWithParents(Set<String> names, String namespace) {
        String name = namespace;
        while (!name.isEmpty() && names.add(name)) {
            name = name.substring(0, Math.max(name.lastIndexOf('.'), 0));
        }
    }

    void addNamespace(NamespaceSymbol namespace) {
        addWithParents(userNamespaces, namespace.qualifiedName());
    }

    void addUserType(NamedType type, Set<String> extensionMethods) {
        userTypes.add(type);
        userTypesByName
                .computeIfAbsent(type.qualifiedName(), key -> new ArrayList<>())
                .add(type);
        for (String method : extensionMethods) {
            userExtensionHolders
                    .computeIfAbsent(type.namespace().qualify(method), key -> new ArrayList<>())
                    .add(type);
        }
    }

    List<NamedType> userTypes() {
        return userTypes;
    }

    boolean exists(NamespaceSymbol namespace, boolean fromLibrary) {
        String name = namespace.qualifiedName();
        return library.hasNamespace(name, fromLibrary) || (!fromLibrary && userNamespaces.contains(name));
    }

    /** The types of that name in a namespace, of any arity, with those that hide others first. */
    List<NamedType> types(NamespaceSymbol namespace, String name, boolean fromLibrary) {
        String qualifiedName = namespace.qualify(name);
        List<NamedType> found = library.types(qualifiedName, fromLibrary);
        if (!fromLibrary) {
            found.addAll(0, userTypesByName.getOrDefault(qualifiedName, List.of()));
        }
        return found;
    }

    /** The first namespace in alphabetical order that offers the program a type of that name, or null. */
    String declaring(String typeName) {
        Set<String> all = new TreeSet<>(userNamespaces);
        all.addAll(library.publicNamespaces());
        for (String namespace : all) {
            if (!types(new NamespaceSymbol(namespace), typeName, false).isEmpty()) {
                return namespace;
            }
        }
        return null;
    }

    /** The classes of a namespace that declare an extension method of that name. */
    List<NamedType> extensionHolders(NamespaceSymbol namespace, String method, boolean fromLibrary) {
        List<NamedType> found = library.extensionHolders(namespace, method, fromLibrary);
        if (!fromLibrary) {
            found.addAll(0, userExtensionHolders.getOrDefault(namespace.qualify(method), List.of()));
        }
        return found;
    }
}
