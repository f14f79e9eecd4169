package varsharp.lookup;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.symbols.Accessibility;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Overrides;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;

/** Looks for a name in a type and its bases, with C#'s rules of hiding and accessibility. */
final class MemberLookup {
    private final Scope scope;
    private final NameQuery query;
    private final TypeSymbol through;
    private final List<Symbol> found = new ArrayList<>();
    private Lookup nearest = Lookup.MISSING;

    MemberLookup(Scope scope, NameQuery query, TypeSymbol through) {
        this.scope = scope;
        this.query = query;
        this.through = through;
    }

    Lookup find(TypeSymbol type) {
        if (scope.isSynthesized() && query.name().startsWith(Scope.FIELD_PREFIX)) {
            int index = Integer.parseInt(query.name().substring(Scope.FIELD_PREFIX.length()));
            return Lookup.found(((NamedType) type).instanceFields().get(index));
        }
        // A base list is bound only if the search gets that far, since this lookup may be part of binding one.
        NamedType level = type instanceof NamedType named ? named : type.baseType();
        for (; level != null && !level.isInterface() && !level.is(SpecialType.OBJECT); level = level.baseType()) {
            search(level);
            if (!found.isEmpty() && !isOverloadable(found.getFirst())) {
                return choose(found);
            }
        }
        for (NamedType inherited : interfaces(type)) {
            search(inherited);
        }
        if (level != null && !query.typesOnly()) {
            search(scope.types().objectType());
        }
        return found.isEmpty() ? nearest : choose(found);
    }

    private void search(NamedType level) {
        for (NamedType nested : level.nestedTypes(query.name())) {
            consider(nested);
        }
        if (!query.typesOnly()) {
            for (MemberSymbol member : level.members(query.name())) {
                consider(member);
            }
        }
    }

    /** A group of methods or indexers, or the one other symbol; anything else is ambiguous. */
    static Lookup choose(List<Symbol> symbols) {
        List<Symbol> overloads = new ArrayList<>();
        for (Symbol symbol : symbols) {
            if (isOverloadable(symbol)) {
                overloads.add(symbol);
            }
        }
        if (!overloads.isEmpty()) {
            return Lookup.found(overloads);
        }
        return symbols.size() == 1 ? Lookup.found(symbols) : Lookup.ambiguous(symbols.get(0), symbols.get(1));
    }

    /** The interfaces whose members count as the type's own. */
    private static Collection<NamedType> interfaces(TypeSymbol type) {
        if (!type.isInterface()) {
            return type instanceof TypeParameter ? type.allInterfaces() : List.of();
        }
        Set<NamedType> levels = new LinkedHashSet<>();
        addWithBaseInterfaces((NamedType) type, levels);
        return levels;
    }

    /** Avoids {@code allInterfaces}, which would remember an answer given while base lists are still being bound. */
    private static void addWithBaseInterfaces(NamedType type, Set<NamedType> levels) {
        if (levels.add(type)) {
            for (NamedType base : type.interfaces()) {
                addWithBaseInterfaces(base, levels);
            }
        }
    }

    private void consider(Symbol candidate) {
        if (!scope.isAccessible(candidate, through)) {
            nearest = nearest.or(inaccessible(candidate));
        } else if (!fitsArity(candidate)) {
            nearest = nearest.or(Lookup.wrongArity(candidate));
        } else if (query.invoked() && !isInvocable(candidate)) {
            nearest = nearest.or(Lookup.failed(DeclarationProblem.NOT_INVOCABLE, candidate, candidate));
        } else {
            add(candidate);
        }
    }

    private Lookup inaccessible(Symbol candidate) {
        Accessibility accessibility = AccessRules.declaredAccessibility(candidate);
        boolean isProtected =
                accessibility == Accessibility.PROTECTED || accessibility == Accessibility.PROTECTED_INTERNAL;
        if (AccessRules.container(candidate).isLibrary() && !scope.isLibrary() && !isProtected) {
            return Lookup.MISSING;
        }
        return scope.isAccessible(candidate, null)
                ? Lookup.failed(
                        DeclarationProblem.PROTECTED_THROUGH_BASE,
                        candidate,
                        candidate,
                        through,
                        scope.containingType())
                : Lookup.failed(DeclarationProblem.INACCESSIBLE, candidate, candidate, accessibility.keywords());
    }

    private boolean fitsArity(Symbol candidate) {
        return switch (candidate) {
            case NamedType type -> type.arity() == query.arity();
            case MethodSymbol method -> query.arity() == 0 || method.arity() == query.arity();
            default -> query.arity() == 0;
        };
    }

    private static boolean isInvocable(Symbol candidate) {
        return candidate instanceof MemberSymbol member
                && (member instanceof MethodSymbol
                        || member.type().isDelegate()
                        || member.type().isError());
    }

    private static boolean isOverloadable(Symbol symbol) {
        return symbol instanceof MethodSymbol || (symbol instanceof PropertySymbol property && property.isIndexer());
    }

    private void add(Symbol candidate) {
        for (Symbol earlier : found) {
            if (hides(earlier, candidate) || isDuplicate(earlier, candidate)) {
                return;
            }
        }
        if (AccessRules.container(candidate).isInterface()) {
            found.removeIf(earlier -> hides(candidate, earlier));
        }
        found.add(candidate);
    }

    /** A name declared twice in one type is reported there, and its uses then mean the first. */
    private static boolean isDuplicate(Symbol earlier, Symbol candidate) {
        return AccessRules.container(earlier) == AccessRules.container(candidate)
                && !(isOverloadable(earlier) && isOverloadable(candidate));
    }

    private static boolean hides(Symbol symbol, Symbol other) {
        if (!isNearer(AccessRules.container(symbol), AccessRules.container(other))) {
            return false;
        }
        return !isOverloadable(symbol)
                || !isOverloadable(other)
                || Overrides.sameParameters((MemberSymbol) symbol, (MemberSymbol) other);
    }

    private static boolean isNearer(NamedType type, NamedType other) {
        if (type == other) {
            return false;
        }
        return !type.isInterface()
                || other.is(SpecialType.OBJECT)
                || type.allInterfaces().contains(other);
    }
}
