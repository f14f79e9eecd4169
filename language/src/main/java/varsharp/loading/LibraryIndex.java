package varsharp.loading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import varsharp.symbols.Edition;
import varsharp.symbols.NamespaceSymbol;
import varsharp.symbols.TypeHeader;
import varsharp.symbols.TypeKind;

/**
 * What the class library holds, as far as that is known without parsing its files.
 *
 * <p>Each folder's {@code index.txt} has a line for each top-level declaration: its qualified name, arity, kind,
 * accessibility and file, and then the names of its extension methods. A part of a static class that can be read on
 * its own goes on with {@code |} and the names of its other members.
 */
public final class LibraryIndex {
    private static final List<String> FOLDERS = List.of("core", "threading", "support");

    private static final int ARITY = 1;
    private static final int KIND = 2;
    private static final int ACCESSIBILITY = 3;
    private static final int FILE = 4;
    private static final int EXTENSIONS = 5;

    private final Map<String, List<Entry>> entries = new HashMap<>();
    private final Map<String, List<Entry>> extensionHolders = new HashMap<>();
    private final Set<String> namespaces = new HashSet<>();
    private final Set<String> publicNamespaces = new HashSet<>();

    /** One top-level type, which may be declared in parts. */
    public static final class Entry {
        private final TypeHeader header;
        private final List<String> files = new ArrayList<>(1);
        private final Map<String, List<String>> deferredFiles = new LinkedHashMap<>(0);
        private boolean isPublic;

        private Entry(String qualifiedName, int arity, TypeKind kind) {
            int dot = qualifiedName.lastIndexOf('.');
            NamespaceSymbol namespace = new NamespaceSymbol(qualifiedName.substring(0, Math.max(dot, 0)));
            header = new TypeHeader(namespace, null, qualifiedName.substring(dot + 1), arity, kind, true);
        }

        public TypeHeader header() {
            return header;
        }

        /** The files that are read as soon as the type is looked into. */
        public List<String> files() {
            return files;
        }

        /** The other files, each with the names that it declares. */
        public Map<String, List<String>> deferredFiles() {
            return deferredFiles;
        }

        public boolean isPublic() {
            return isPublic;
        }
    }

    public LibraryIndex(Edition edition) {
        for (String folder : FOLDERS) {
            String index = Resources.read(edition.folder() + "/" + folder + "/index.txt");
            for (String line : Resources.split(index == null ? "" : index, '\n')) {
                add(folder, Resources.split(line.strip(), ' '));
            }
        }
    }

    private void add(String folder, List<String> columns) {
        String qualifiedName = columns.getFirst();
        int arity = Integer.parseInt(columns.get(ARITY));
        Entry entry = entry(qualifiedName, arity);
        if (entry == null) {
            entry = new Entry(qualifiedName, arity, TypeKind.valueOf(columns.get(KIND)));
            entries.computeIfAbsent(qualifiedName, key -> new ArrayList<>(1)).add(entry);
        }
        String file = folder + "/" + columns.get(FILE);
        int bar = columns.indexOf("|");
        if (bar < 0) {
            entry.files.add(file);
        } else {
            entry.deferredFiles.put(file, columns.subList(EXTENSIONS, columns.size()));
        }
        NamespaceSymbol.addWithParents(namespaces, entry.header.namespace().qualifiedName());
        if (columns.get(ACCESSIBILITY).equals("public")) {
            entry.isPublic = true;
            NamespaceSymbol.addWithParents(
                    publicNamespaces, entry.header.namespace().qualifiedName());
        }
        for (String method : columns.subList(EXTENSIONS, bar < 0 ? columns.size() : bar)) {
            List<Entry> holders = extensionHolders.computeIfAbsent(method, key -> new ArrayList<>(1));
            if (!holders.contains(entry)) {
                holders.add(entry);
            }
        }
    }

    /** Null if the library has no such type. */
    public Entry entry(String qualifiedName, int arity) {
        for (Entry entry : entries.getOrDefault(qualifiedName, List.of())) {
            if (entry.header.arity() == arity) {
                return entry;
            }
        }
        return null;
    }

    public boolean hasNamespace(String name, boolean seesInternals) {
        return (seesInternals ? namespaces : publicNamespaces).contains(name);
    }

    public Set<String> publicNamespaces() {
        return publicNamespaces;
    }

    /** The types of that name, whatever their arity. */
    public List<Entry> entries(String qualifiedName) {
        return entries.getOrDefault(qualifiedName, List.of());
    }

    /** The classes, of any namespace, that declare an extension member of that name. */
    public List<Entry> extensionHolders(String member) {
        return extensionHolders.getOrDefault(member, List.of());
    }

    public List<Entry> allEntries() {
        List<Entry> all = new ArrayList<>();
        new TreeMap<>(entries).values().forEach(all::addAll);
        return all;
    }
}
