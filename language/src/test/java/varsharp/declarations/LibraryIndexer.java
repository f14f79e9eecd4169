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
import varsharp.syntax.Member;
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
        Set<String> extensions = TypePart.extensionMethodNames(part.syntax());
        extensions.forEach(line::add);
        if (canBeDeferred(part, file)) {
            line.add("|");
            part.members().stream()
                    .map(LibraryIndexer::nameOf)
                    .filter(name -> !extensions.contains(name))
                    .distinct()
                    .sorted()
                    .forEach(line::add);
        }
        return line.toString();
    }

    /** In a folder named after a static class, the files other than its own wait until they are needed. */
    private static boolean canBeDeferred(TypePart part, String file) {
        String name = part.name().text();
        return file.contains(name + "/")
                && !file.endsWith("/" + name + ".cs")
                && part.syntax().modifiers().has(Modifier.STATIC)
                && part.syntax().modifiers().has(Modifier.PARTIAL);
    }

    private static String nameOf(Member member) {
        return switch (member) {
            case Member.Method method -> method.name().text();
            case Member.Type type -> type.name().text();
            default -> throw new IllegalStateException("a deferred part holds only methods and types: " + member);
        };
    }
}
