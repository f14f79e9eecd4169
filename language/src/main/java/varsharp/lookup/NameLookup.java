package varsharp.lookup;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.symbols.ExtensionMember;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.NamespaceSymbol;
import varsharp.symbols.Symbol;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;

/** Looks for a name outwards through the enclosing types and namespaces, and in what their directives import. */
final class NameLookup {
    private final Scope scope;
    private final NameQuery query;
    private final Namespaces namespaces;

    NameLookup(Scope scope, NameQuery query) {
        this.scope = scope;
        this.query = query;
        this.namespaces = scope.environment().namespaces();
    }

    Lookup find() {
        Lookup nearest = nonGeneric(scope.localType(query.name()));
        for (NamedType type = scope.containingType();
                type != null && !nearest.isFinal();
                type = type.containingType()) {
            nearest = better(nearest, inType(type));
        }
        for (Imports level = scope.imports(); level != null && !nearest.isFinal(); level = level.parent()) {
            nearest = better(nearest, atLevel(level));
        }
        // The implicit directives yield to written ones, so they cannot spoil a program that was written without them.
        if (!nearest.isFinal()) {
            nearest = better(nearest, imported(scope.imports().implicitNamespaces(), List.of()));
        }
        if (nearest.isMissing() && (query.name().equals("nint") || query.name().equals("nuint"))) {
            return nonGeneric(scope.types().library(query.name().equals("nint") ? "System.IntPtr" : "System.UIntPtr"));
        }
        return lacksOnlyArity(nearest) ? Lookup.MISSING : nearest;
    }

    /** Looks in a namespace that the program names, where one that only .NET has counts too. */
    Lookup findQualified(NamespaceSymbol namespace) {
        Lookup lookup = inNamespace(namespace);
        NamespaceSymbol child = namespace.child(query.name());
        if (lookup.isMissing() && scope.environment().dotNetNames().hasNamespace(child.qualifiedName())) {
            return nonGeneric(child);
        }
        return lacksOnlyArity(lookup) ? Lookup.MISSING : lookup;
    }

    /** Whether the library has the name with another arity only, while .NET has it with this one as well. */
    private boolean lacksOnlyArity(Lookup lookup) {
        return lookup.isWrongArity()
                && lookup.symbol() instanceof NamedType type
                && type.isLibrary()
                && scope.environment().dotNetNames().hasType(type.qualifiedName(), query.arity());
    }

    private static Lookup better(Lookup nearest, Lookup next) {
        return next.isFinal() ? next : nearest.or(next);
    }

    private Lookup nonGeneric(Symbol symbol) {
        if (symbol == null) {
            return Lookup.MISSING;
        }
        return query.arity() == 0 ? Lookup.found(symbol) : Lookup.wrongArity(symbol);
    }

    private Lookup inType(NamedType type) {
        for (TypeParameter parameter : type.typeParameters()) {
            if (parameter.name().equals(query.name())) {
                return nonGeneric(parameter);
            }
        }
        if (scope.isInHeader() && type == scope.containingType()) {
            return Lookup.MISSING;
        }
        return new MemberLookup(scope, query, null).find(type).in(type);
    }

    private Lookup atLevel(Imports level) {
        Lookup member = inNamespace(level.namespace());
        Symbol alias = query.arity() == 0 ? level.alias(query.name()) : null;
        if (member.isFound()) {
            return alias == null || alias == member.symbol()
                    ? member
                    : Lookup.failed(
                            DeclarationProblem.ALIAS_CONFLICT,
                            alias,
                            query.name(),
                            level.namespace().displayName());
        }
        return alias != null ? Lookup.found(alias) : better(member, imported(level.namespaces(), level.staticTypes()));
    }

    private Lookup inNamespace(NamespaceSymbol namespace) {
        Lookup type = typeIn(namespace);
        NamespaceSymbol child = namespace.child(query.name());
        return !type.isFound() && query.arity() == 0 && namespaces.exists(child, scope.isLibrary())
                ? Lookup.found(child)
                : type;
    }

    private Lookup typeIn(NamespaceSymbol namespace) {
        Lookup nearest = Lookup.MISSING;
        for (NamedType type : namespaces.types(namespace, query.name(), scope.isLibrary())) {
            if (!scope.imports().sees(type)) {
                continue;
            }
            if (type.arity() != query.arity()) {
                nearest = nearest.or(Lookup.wrongArity(type));
            } else if (query.invoked()) {
                nearest = nearest.or(Lookup.failed(DeclarationProblem.NOT_INVOCABLE, type, type));
            } else {
                return Lookup.found(type);
            }
        }
        return nearest;
    }

    private Lookup imported(List<NamespaceSymbol> importedNamespaces, List<NamedType> staticTypes) {
        Lookup nearest = Lookup.MISSING;
        Set<Symbol> found = new LinkedHashSet<>();
        for (NamespaceSymbol namespace : importedNamespaces) {
            Lookup type = typeIn(namespace);
            if (type.isFound()) {
                found.add(type.symbol());
            } else {
                nearest = nearest.or(type);
            }
        }
        for (NamedType type : staticTypes) {
            Lookup members = new MemberLookup(scope, query, null).find(type);
            for (Symbol symbol : members.isFound() ? members.symbols() : List.<Symbol>of()) {
                if (AccessRules.container(symbol) == type && isImportedStatically(symbol)) {
                    found.add(symbol);
                }
            }
        }
        return found.isEmpty() ? nearest : MemberLookup.choose(new ArrayList<>(found));
    }

    private static boolean isImportedStatically(Symbol symbol) {
        return !(symbol instanceof MemberSymbol member) || (member.isStatic() && !member.has(Trait.EXTENSION));
    }

    List<List<MethodSymbol>> findExtensionMethods(TypeSymbol receiver) {
        List<List<MethodSymbol>> groups = new ArrayList<>();
        for (Set<NamedType> holders : extensionHolders()) {
            List<MethodSymbol> group = new ArrayList<>();
            for (NamedType holder : holders) {
                if (receiver != null && RivalOperators.cannotApply(holder, query.name(), receiver)) {
                    continue;
                }
                for (MethodSymbol method : holder.methods(query.name())) {
                    if (method.isExtension() && method.isStatic() && scope.isAccessible(method, null)) {
                        group.add(method);
                    }
                }
            }
            if (!group.isEmpty()) {
                groups.add(group);
            }
        }
        return groups;
    }

    List<List<ExtensionMember>> findExtensionMembers() {
        List<List<ExtensionMember>> groups = new ArrayList<>();
        for (Set<NamedType> holders : extensionHolders()) {
            List<ExtensionMember> group = new ArrayList<>();
            for (NamedType holder : holders) {
                // The library has no extension blocks, and asking would read all of a class.
                for (ExtensionMember member : holder.isLibrary()
                        ? List.<ExtensionMember>of()
                        : holder.source().extensionMembers()) {
                    if (member.name().equals(query.name()) && scope.isAccessible(member.shape(), null)) {
                        group.add(member);
                    }
                }
            }
            if (!group.isEmpty()) {
                groups.add(group);
            }
        }
        return groups;
    }

    /** The classes that may extend a type with the name, scope by scope. */
    private List<Set<NamedType>> extensionHolders() {
        List<Set<NamedType>> scopes = new ArrayList<>();
        for (Imports level = scope.imports(); level != null; level = level.parent()) {
            scopes.add(extensionHolders(List.of(level.namespace()), List.of()));
            scopes.add(extensionHolders(level.allNamespaces(), level.staticTypes()));
        }
        return scopes;
    }

    private Set<NamedType> extensionHolders(List<NamespaceSymbol> searched, List<NamedType> staticTypes) {
        Set<NamedType> holders = new LinkedHashSet<>(staticTypes);
        for (NamespaceSymbol namespace : searched) {
            for (NamedType holder : namespaces.extensionHolders(namespace, query.name(), scope.isLibrary())) {
                if (scope.imports().sees(holder)) {
                    holders.add(holder);
                }
            }
        }
        return holders;
    }
}
