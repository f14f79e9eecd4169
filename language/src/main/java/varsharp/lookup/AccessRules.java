package varsharp.lookup;

import java.util.List;
import varsharp.symbols.Accessibility;
import varsharp.symbols.ArrayType;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Symbol;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;

/** Decides where a type or member may be named. */
public final class AccessRules {
    private AccessRules() {}

    static Accessibility declaredAccessibility(Symbol symbol) {
        return switch (symbol) {
            case NamedType type -> type.accessibility();
            case MemberSymbol member -> member.accessibility();
            default -> Accessibility.PUBLIC;
        };
    }

    /** The type that declares a member or nested type; otherwise null. */
    public static NamedType container(Symbol symbol) {
        return switch (symbol) {
            case NamedType type -> type.containingType();
            case MemberSymbol member -> member.containingType();
            default -> null;
        };
    }

    /** {@code place} is the innermost type around the use, or null. */
    static boolean isAccessible(Symbol symbol, NamedType place, boolean fromLibrary, TypeSymbol through) {
        Accessibility accessibility = declaredAccessibility(symbol);
        if (accessibility == Accessibility.PUBLIC) {
            return true;
        }
        NamedType container = container(symbol);
        boolean sameAssembly = (container == null ? (NamedType) symbol : container).isLibrary() == fromLibrary;
        if (container == null) {
            return sameAssembly;
        }
        TypeSymbol receiver = symbol instanceof MemberSymbol member && !member.isStatic() ? through : null;

        return switch (accessibility) {
            case PRIVATE -> isWithin(place, container);
            case PROTECTED -> isProtectedAccess(place, container, receiver);
            case PRIVATE_PROTECTED -> sameAssembly && isProtectedAccess(place, container, receiver);
            case PROTECTED_INTERNAL -> sameAssembly || isProtectedAccess(place, container, receiver);
            case INTERNAL, PUBLIC -> sameAssembly;
        };
    }

    private static boolean isWithin(NamedType place, NamedType container) {
        for (NamedType type = place; type != null; type = type.containingType()) {
            if (type.definition() == container.definition()) {
                return true;
            }
        }
        return false;
    }

    private static boolean isProtectedAccess(NamedType place, NamedType container, TypeSymbol receiver) {
        for (NamedType type = place; type != null; type = type.containingType()) {
            if (inherits(type, container) && (receiver == null || inherits(receiver, type))) {
                return true;
            }
        }
        return false;
    }

    /** Whether {@code type} is or derives from any construction of {@code ancestor}. */
    private static boolean inherits(TypeSymbol type, NamedType ancestor) {
        for (TypeSymbol level = type; level != null; level = level.baseType()) {
            if (level instanceof NamedType named && named.definition() == ancestor.definition()) {
                return true;
            }
        }
        if (ancestor.isInterface()) {
            for (NamedType implemented : type.allInterfaces()) {
                if (implemented.definition() == ancestor.definition()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether {@code type} can be named everywhere that {@code user}, whose signature mentions it, can. */
    public static boolean isAsAccessibleAs(TypeSymbol type, Symbol user) {
        if (type instanceof ArrayType array) {
            return isAsAccessibleAs(array.elementType(), user);
        }
        if (!(type instanceof NamedType named)) {
            return true;
        }
        for (NamedType level = named; level != null; level = level.containingType()) {
            if (!covers(level, user)) {
                return false;
            }
        }
        for (TypeSymbol argument : named.allTypeArguments()) {
            if (!isAsAccessibleAs(argument, user)) {
                return false;
            }
        }
        return true;
    }

    /** Whether {@code type} mentions a file-local type, while {@code user}, which declares something with it, is none. */
    public static boolean leaksFileType(TypeSymbol type, NamedType user) {
        return !user.isLibrary() && mentionsFileType(type) && !mentionsFileType(user);
    }

    private static boolean mentionsFileType(TypeSymbol type) {
        if (!(type instanceof NamedType named)) {
            return type instanceof ArrayType array && mentionsFileType(array.elementType());
        }
        for (TypeSymbol argument : named.isDefinition() ? List.<TypeSymbol>of() : named.allTypeArguments()) {
            if (mentionsFileType(argument)) {
                return true;
            }
        }
        return !named.isLibrary() && (named.has(Trait.FILE_LOCAL) || mentionsFileType(named.containingType()));
    }

    /** Whether a member can be named everywhere that the type which declares it can. */
    public static boolean isAsVisibleAsItsType(MemberSymbol member) {
        return switch (member.accessibility()) {
            case PUBLIC -> true;
            case INTERNAL, PROTECTED_INTERNAL -> isInternal(member.containingType());
            case PRIVATE, PRIVATE_PROTECTED, PROTECTED -> false;
        };
    }

    /** Whether the restriction that {@code type} declares is implied by one on {@code user} or a type around it. */
    private static boolean covers(NamedType type, Symbol user) {
        NamedType container = type.containingType();
        Accessibility accessibility = type.accessibility();
        if (container == null && accessibility != Accessibility.PUBLIC) {
            return isInternal(user);
        }
        return switch (accessibility) {
            case PUBLIC -> true;
            case INTERNAL -> isInternal(user);
            case PRIVATE -> isPrivateWithin(user, container);
            case PROTECTED -> isProtectedWithin(user, container, false);
            case PROTECTED_INTERNAL -> isInternal(user) || isProtectedWithin(user, container, true);
            case PRIVATE_PROTECTED -> isInternal(user) && isProtectedWithin(user, container, false);
        };
    }

    private static boolean isInternal(Symbol user) {
        for (Symbol level = user; level != null; level = container(level)) {
            Accessibility own = declaredAccessibility(level);
            if (own == Accessibility.INTERNAL
                    || own == Accessibility.PRIVATE
                    || own == Accessibility.PRIVATE_PROTECTED) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPrivateWithin(Symbol user, NamedType container) {
        for (Symbol level = user; level != null; level = container(level)) {
            if (declaredAccessibility(level) == Accessibility.PRIVATE && isWithin(container(level), container)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isProtectedWithin(Symbol user, NamedType container, boolean orInternal) {
        for (Symbol level = user; container(level) != null; level = container(level)) {
            boolean covered = switch (declaredAccessibility(level)) {
                case PRIVATE -> isProtectedAccess(container(level), container, null);
                case PROTECTED, PRIVATE_PROTECTED -> inherits(container(level), container);
                case PROTECTED_INTERNAL -> orInternal && inherits(container(level), container);
                case INTERNAL, PUBLIC -> false;
            };
            if (covered) {
                return true;
            }
        }
        return false;
    }
}
