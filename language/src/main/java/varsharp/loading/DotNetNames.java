package varsharp.loading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.symbols.NamedType;
import varsharp.symbols.NamespaceSymbol;

/**
 * The public names of .NET, which tell a gap in our library from a typo. Read only after a lookup has failed.
 *
 * <p>The resource has a line for each type: its qualified name, with its arity after a backquote if it is generic, and
 * then its members. A method or constructor has the simple names of its parameter types in parentheses, where {@code *}
 * is a type parameter. The marks before a parameter are {@code +} for {@code this}, {@code ?} for optional and {@code ~}
 * for {@code params}. A type may have several lines. What else our types lack is spelled as in {@link LackingPart}.
 */
public final class DotNetNames {
    private final Set<String> namespaces = new HashSet<>();
    private final Set<String> typeNames = new HashSet<>();
    private final Map<String, String> members = new HashMap<>();
    private final Set<String> extensionHolders = new LinkedHashSet<>();

    /** One overload of a method or constructor. */
    public record Overload(String owner, List<String> parameters) {}

    private DotNetNames() {}

    public static DotNetNames load() {
        DotNetNames names = new DotNetNames();
        for (String resource : List.of("net-10.txt", "other-releases.txt", "lacking-parts.txt")) {
            for (String line : Resources.split(Resources.read("dotnet/" + resource), '\n')) {
                names.add(line.strip() + " ");
            }
        }
        return names;
    }

    private void add(String line) {
        int space = line.indexOf(' ');
        String type = line.substring(0, space);
        members.merge(type, line.substring(space), String::concat);
        typeNames.add(type.contains("`") ? type.substring(0, type.indexOf('`')) : type);
        if (line.contains("(+")) {
            extensionHolders.add(type);
        }
        NamespaceSymbol.addWithParents(namespaces, namespaceOf(type));
    }

    private static String namespaceOf(String type) {
        return type.substring(0, Math.max(type.lastIndexOf('.'), 0));
    }

    private static String key(String qualifiedName, int arity) {
        return arity == 0 ? qualifiedName : qualifiedName + "`" + arity;
    }

    public boolean hasNamespace(String name) {
        return namespaces.contains(name) && !hasType(name);
    }

    public boolean hasType(String qualifiedName) {
        return typeNames.contains(qualifiedName);
    }

    public boolean hasType(String qualifiedName, int arity) {
        return members.containsKey(key(qualifiedName, arity));
    }

    public boolean hasMember(NamedType type, String name) {
        String all = members.getOrDefault(key(type.qualifiedName(), type.arity()), "");
        return all.contains(" " + name + " ") || all.contains(" " + name + "(");
    }

    public List<Overload> overloads(NamedType type, String name) {
        return overloads(key(type.qualifiedName(), type.arity()), name, "");
    }

    /** The extension methods of that name in the classes of those namespaces. */
    public List<Overload> extensionMethods(Set<String> imported, String name) {
        List<Overload> found = new ArrayList<>();
        for (String type : extensionHolders) {
            if (imported.contains(namespaceOf(type))) {
                found.addAll(overloads(type, name, "+"));
            }
        }
        return found;
    }

    private List<Overload> overloads(String type, String name, String firstMark) {
        String all = members.getOrDefault(type, "");
        String start = " " + name + "(";
        List<Overload> found = new ArrayList<>();
        for (int at = all.indexOf(start + firstMark); at >= 0; at = all.indexOf(start + firstMark, at + 1)) {
            found.add(new Overload(
                    type, Resources.split(all.substring(at + start.length(), all.indexOf(')', at)), ',')));
        }
        return found;
    }
}
