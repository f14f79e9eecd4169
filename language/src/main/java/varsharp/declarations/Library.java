package varsharp.declarations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import varsharp.diagnostics.Diagnostics;
import varsharp.source.SourceFile;
import varsharp.symbols.Accessibility;
import varsharp.symbols.NamedType;
import varsharp.symbols.NamespaceSymbol;
import varsharp.symbols.TypeHeader;
import varsharp.symbols.TypeKind;
import varsharp.syntax.CompilationUnit;
import varsharp.syntax.Parser;

/**
 * The class library: C# files among the resources, each parsed when one of its types is first looked into.
 *
 * <p>Each folder's {@code index.txt} has a line for each top-level declaration: its qualified name, arity, kind,
 * accessibility and file, and then the names of its extension methods.
 */
final class Library {
    private static final List<String> FOLDERS = List.of("core", "threading", "support");

    private static final int ARITY = 1;
    private static final int KIND = 2;
    private static final int ACCESSIBILITY = 3;
    private static final int FILE = 4;
    private static final int EXTENSIONS = 5;

    private final Declarations declarations;
    private final Map<String, List<Entry>> entries = new HashMap<>();
    private final Map<String, List<Entry>> extensionHolders = new HashMap<>();
    private final Set<String> namespaces = new HashSet<>();
    private final Set<String> publicNamespaces = new HashSet<>();
    private final Map<String, List<TypePart>> parsedFiles = new HashMap<>();

    /** One top-level type, which may be declared in parts. */
    private static final class Entry {
        final NamespaceSymbol namespace;
        final String name;
        final int arity;
        final TypeKind kind;
        final List<String> files = new ArrayList<>(1);
        boolean isPublic;
        NamedType type;

        Entry(String qualifiedName, int arity, TypeKind kind) {
            int dot = qualifiedName.lastIndexOf('.');
            this.namespace = new NamespaceSymbol(qualifiedName.substring(0, Math.max(dot, 0)));
            this.name = qualifiedName.substring(dot + 1);
            this.arity = arity;
            this.kind = kind;
        }
    }

    Library(Declarations declarations) {
        this.declarations = declarations;
        for (String folder : FOLDERS) {
            String index = Resources.read("library/" + folder + "/index.txt");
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
        entry.files.add(folder + "/" + columns.get(FILE));
        Namespaces.addWithParents(namespaces, entry.namespace.qualifiedName());
        if (columns.get(ACCESSIBILITY).equals("public")) {
            entry.isPublic = true;
            Namespaces.addWithParents(publicNamespaces, entry.namespace.qualifiedName());
        }
        for (String method : columns.subList(EXTENSIONS, columns.size())) {
            List<Entry> holders = extensionHolders.computeIfAbsent(method, key -> new ArrayList<>(1));
            if (!holders.contains(entry)) {
                holders.add(entry);
            }
        }
    }

    private Entry entry(String qualifiedName, int arity) {
        for (Entry entry : entries.getOrDefault(qualifiedName, List.of())) {
            if (entry.arity == arity) {
                return entry;
            }
        }
        return null;
    }

    boolean hasNamespace(String name, boolean seesInternals) {
        return (seesInternals ? namespaces : publicNamespaces).contains(name);
    }

    Set<String> publicNamespaces() {
        return publicNamespaces;
    }

    /** The paths of the files that have been parsed so far. */
    Set<String> parsedFiles() {
        return parsedFiles.keySet();
    }

    NamedType type(String qualifiedName, int arity) {
        Entry entry = entry(qualifiedName, arity);
        return entry == null ? null : define(entry);
    }

    /** The types of that name, whatever their arity. */
    List<NamedType> types(String qualifiedName, boolean seesInternals) {
        List<NamedType> found = new ArrayList<>(0);
        for (Entry entry : entries.getOrDefault(qualifiedName, List.of())) {
            if (entry.isPublic || seesInternals) {
                found.add(define(entry));
            }
        }
        return found;
    }

    /** The classes of a namespace that declare an extension method of that name. */
    List<NamedType> extensionHolders(NamespaceSymbol namespace, String method, boolean seesInternals) {
        List<NamedType> found = new ArrayList<>(0);
        for (Entry entry : extensionHolders.getOrDefault(method, List.of())) {
            if ((entry.isPublic || seesInternals)
                    && entry.namespace.qualifiedName().equals(namespace.qualifiedName())) {
                found.add(define(entry));
            }
        }
        return found;
    }

    List<NamedType> allTypes() {
        List<NamedType> all = new ArrayList<>();
        for (String name : new TreeSet<>(entries.keySet())) {
            all.addAll(types(name, true));
        }
        return all;
    }

    private NamedType define(Entry entry) {
        if (entry.type == null) {
            TypeHeader header = new TypeHeader(entry.namespace, null, entry.name, entry.arity, entry.kind, true);
            Accessibility accessibility = entry.isPublic ? Accessibility.PUBLIC : Accessibility.INTERNAL;
            entry.type = new SourceType(declarations, header, accessibility, () -> parts(entry)).type();
        }
        return entry.type;
    }

    private List<TypePart> parts(Entry entry) {
        List<TypePart> parts = new ArrayList<>();
        for (String file : entry.files) {
            for (TypePart part : parsedFiles.computeIfAbsent(file, this::parse)) {
                if (part.name().text().equals(entry.name)
                        && part.arity() == entry.arity
                        && part.outer().imports().namespace().qualifiedName().equals(entry.namespace.qualifiedName())) {
                    parts.add(part);
                }
            }
        }
        if (parts.isEmpty()) {
            throw new IllegalStateException("the library's index is stale: " + entry.files + " lacks " + entry.name);
        }
        return parts;
    }

    private List<TypePart> parse(String path) {
        CompilationUnit unit = parseTrusted(path, Resources.read("library/" + path));
        List<TypePart> parts = new ArrayList<>();
        Imports.ofFile(declarations, unit.usings(), true).collect(unit.members(), parts, new ArrayList<>());
        return parts;
    }

    /** Parses C# that is part of varsharp, where a syntax error is a fault of ours. */
    static CompilationUnit parseTrusted(String name, String text) {
        Diagnostics problems = new Diagnostics();
        CompilationUnit unit = Parser.parse(new SourceFile(name, text, true), problems);
        if (problems.hasErrors()) {
            throw new IllegalStateException(problems.all().getFirst().toString());
        }
        return unit;
    }
}
