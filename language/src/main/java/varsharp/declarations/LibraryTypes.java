package varsharp.declarations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.loading.LibraryIndex;
import varsharp.loading.TrustedSource;
import varsharp.lookup.Imports;
import varsharp.symbols.Accessibility;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeHeader;
import varsharp.syntax.CompilationUnit;

/** The symbols of the library's types. A file is parsed when one of its types is first looked into. */
final class LibraryTypes {
    private final BuildContext context;
    private final Map<LibraryIndex.Entry, NamedType> defined = new HashMap<>();
    private final Map<String, List<TypePart>> parsedFiles = new HashMap<>();

    LibraryTypes(BuildContext context) {
        this.context = context;
    }

    /** The paths of the files that have been parsed so far. */
    Set<String> parsedFiles() {
        return parsedFiles.keySet();
    }

    NamedType type(LibraryIndex.Entry entry) {
        NamedType type = defined.get(entry);
        if (type == null) {
            Accessibility accessibility = entry.isPublic() ? Accessibility.PUBLIC : Accessibility.INTERNAL;
            SourceType source =
                    new SourceType(context, entry.header(), accessibility, () -> parts(entry, entry.files()));
            if (!entry.deferredFiles().isEmpty()) {
                source.defer(new DeferredParts(entry.deferredFiles(), file -> parts(entry, List.of(file))));
            }
            type = source.type();
            defined.put(entry, type);
        }
        return type;
    }

    private List<TypePart> parts(LibraryIndex.Entry entry, List<String> files) {
        TypeHeader header = entry.header();
        List<TypePart> parts = new ArrayList<>();
        for (String file : files) {
            for (TypePart part : parsedFiles.computeIfAbsent(file, this::parse)) {
                if (part.name().text().equals(header.name())
                        && part.arity() == header.arity()
                        && part.outer()
                                .imports()
                                .namespace()
                                .qualifiedName()
                                .equals(header.namespace().qualifiedName())) {
                    parts.add(part);
                }
            }
        }
        if (parts.isEmpty()) {
            throw new IllegalStateException("the library's index is stale: " + files + " lacks " + header.name());
        }
        return parts;
    }

    private List<TypePart> parse(String path) {
        CompilationUnit unit = TrustedSource.libraryFile(context.types().edition(), path);
        List<TypePart> parts = new ArrayList<>();
        TypePart.collect(
                Imports.ofFile(context.environment(), unit.usings(), true), unit.members(), parts, new ArrayList<>());
        return parts;
    }
}
