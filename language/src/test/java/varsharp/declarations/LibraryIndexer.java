package varsharp.declarations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;
import varsharp.loading.TrustedSource;
import varsharp.lookup.Imports;
import varsharp.syntax.Modifier;

/** Writes the {@code index.txt} of each library folder. Run it with the path of the library's resource folder. */
final class LibraryIndexer {
    private LibraryIndexer() {}

    public static void main(String[] arguments) throws IOException {
        for (Path folder : folders(Path.of(arguments[0]))) {
            Files.writeString(folder.resolve("index.txt"), index(folder));
        }
    }

    static List<Path> folders(Path library) throws IOException {
        try (Stream<Path> children = Files.list(library)) {
            return children.filter(Files::isDirectory).sorted().toList();
        }
    }

    static String index(Path folder) throws IOException {
        Set<String> lines = new TreeSet<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".cs")).toList()) {
                String name = folder.relativize(file).toString().replace('\\', '/');
                List<TypePart> parts = new ArrayList<>();
                TypePart.collect(
                        Imports.ofFile(null, List.of(), true),
                        TrustedSource.parse(name, Files.readString(file)).members(),
                        parts,
                        new ArrayList<>());
                parts.forEach(part -> lines.add(line(part, name)));
            }
        }
        return String.join("", lines);
    }

    private static String line(TypePart part, String file) {
        StringJoiner line = new StringJoiner(" ", "", "\n")
                .add(part.outer().imports().namespace().qualify(part.name().text()))
                .add(Integer.toString(part.arity()))
                .add(part.kind().name())
                .add(part.syntax().modifiers().has(Modifier.PUBLIC) ? "public" : "internal")
                .add(file);
        TypePart.extensionMethodNames(part.syntax()).forEach(line::add);
        return line.toString();
    }
}
