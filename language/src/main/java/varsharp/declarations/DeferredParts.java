package varsharp.declarations;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The parts of a static library class, such as {@code Enumerable}, that wait until one of their names is asked for. */
final class DeferredParts {
    static final DeferredParts NONE = new DeferredParts(Map.of(), _ -> List.of());

    private final Map<String, List<String>> namesByFile;
    private final Function<String, List<TypePart>> reader;

    DeferredParts(Map<String, List<String>> namesByFile, Function<String, List<TypePart>> reader) {
        this.namesByFile = new LinkedHashMap<>(namesByFile);
        this.reader = reader;
    }

    boolean isEmpty() {
        return namesByFile.isEmpty();
    }

    /** Hands over, once, the parts that declare a name; or all that are left if it is null. */
    List<TypePart> take(String name) {
        List<String> files = new ArrayList<>();
        for (Map.Entry<String, List<String>> file : namesByFile.entrySet()) {
            if (name == null || file.getValue().contains(name)) {
                files.add(file.getKey());
            }
        }
        List<TypePart> parts = new ArrayList<>();
        for (String file : files) {
            namesByFile.remove(file);
            parts.addAll(reader.apply(file));
        }
        return parts;
    }
}
