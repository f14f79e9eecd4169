package varsharp.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import varsharp.loading.LibraryIndex;
import varsharp.symbols.NamedType;
import varsharp.symbols.NamespaceSymbol;
import varsharp.symbols.Trait;

/** What each namespace holds. The program sees its own types over the library's; the library sees only itself. */
public final class Namespaces {
    /** The namespaces that every file imports without saying so. */
    static final List<NamespaceSymbol> IMPLICIT = List.of(
            new NamespaceSymbol("System"),
            new NamespaceSymbol("System.Collections.Generic"),
            new NamespaceSymbol("System.IO"),
            new NamespaceSymbol("System.Linq"),
            new NamespaceSymbol("System.Threading"),
            new NamespaceSymbol("System.Threading.Tasks"));

    private final LibraryIndex library;
    private final Function<LibraryIndex.Entry, NamedType> libraryTypes;
    private final Set<String> userNamespaces = new HashSet<>();
    private final List<NamedType> userTypes = new ArrayList<>();
    private final Map<String, List<NamedType>> userTypesByName = new HashMap<>();
    private final Map<String, List<NamedType>> userExtensionHolders = new HashMap<>();

    public Namespaces(LibraryIndex library, Function<LibraryIndex.Entry, NamedType> libraryTypes) {
        this.library = library;
        this.libraryTypes = libraryTypes;
        userNamespaces.add("Microsoft");
        for (NamespaceSymbol implicit : IMPLICIT) {
            addNamespace(implicit);
        }
    }

    public void addNamespace(NamespaceSymbol namespace) {
        NamespaceSymbol.addWithParents(userNamespaces, namespace.qualifiedName());
    }

    public void addUserType(NamedType type, Set<String> extensionMethods) {
        userTypes.add(type);
        List<NamedType> namesakes = userTypesByName.computeIfAbsent(type.qualifiedName(), key -> new ArrayList<>());
        namesakes.add(type.has(Trait.FILE_LOCAL) ? 0 : namesakes.size(), type);
        for (String method : extensionMethods) {
            userExtensionHolders
                    .computeIfAbsent(type.namespace().qualify(method), key -> new ArrayList<>())
                    .add(type);
        }
    }

    public List<NamedType> userTypes() {
        return userTypes;
    }

    boolean exists(NamespaceSymbol namespace, boolean fromLibrary) {
        String name = namespace.qualifiedName();
        return library.hasNamespace(name, fromLibrary) || (!fromLibrary && userNamespaces.contains(name));
    }

    /** The types of that name in a namespace, of any arity, with those that hide others first. */
    List<NamedType> types(NamespaceSymbol namespace, String name, boolean fromLibrary) {
        String qualifiedName = namespace.qualify(name);
        List<NamedType> found = visible(library.entries(qualifiedName), namespace, fromLibrary);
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
        List<NamedType> found = visible(library.extensionHolders(method), namespace, fromLibrary);
        if (!fromLibrary) {
            found.addAll(0, userExtensionHolders.getOrDefault(namespace.qualify(method), List.of()));
        }
        return found;
    }

    private List<NamedType> visible(List<LibraryIndex.Entry> entries, NamespaceSymbol namespace, boolean fromLibrary) {
        List<NamedType> found = new ArrayList<>(0);
        for (LibraryIndex.Entry entry : entries) {
            if ((entry.isPublic() || fromLibrary)
                    && entry.header().namespace().qualifiedName().equals(namespace.qualifiedName())) {
                found.add(libraryTypes.apply(entry));
            }
        }
        return found;
    }
}
