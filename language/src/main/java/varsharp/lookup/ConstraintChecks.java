package varsharp.lookup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.RefProblem;
import varsharp.symbols.Accessibility;
import varsharp.symbols.Constraints;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.Implementations;
import varsharp.symbols.ImpliedInterfaces;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.Symbol;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeMap;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;

/** Checks the type arguments of one generic type or method against its constraints. */
final class ConstraintChecks {
    private final Symbol generic;
    private final TypeMap map;
    private final Span span;
    private final boolean mayAllowRefStructs;
    private final Diagnostics diagnostics;

    ConstraintChecks(Symbol generic, TypeMap map, Span span, boolean mayAllowRefStructs, Diagnostics diagnostics) {
        this.mayAllowRefStructs = mayAllowRefStructs;
        this.generic = generic;
        this.map = map;
        this.span = span;
        this.diagnostics = diagnostics;
    }

    boolean check(List<TypeParameter> parameters) {
        int before = diagnostics.errorCount();
        for (TypeParameter parameter : parameters) {
            TypeSymbol argument = map.substitute(parameter);
            if (!argument.isError()) {
                check(parameter, argument);
            }
        }
        return diagnostics.errorCount() == before;
    }

    private void check(TypeParameter parameter, TypeSymbol argument) {
        Constraints constraints = parameter.constraints();
        Problem wrongKind = kindProblem(constraints, argument);
        if (wrongKind != null) {
            diagnostics.report(wrongKind, span, argument, parameter, generic);
            return;
        }
        for (TypeSymbol declared : constraints.types()) {
            TypeSymbol bound = map.substitute(declared);
            if (!bound.isError()
                    && (argument.isNullable() ? !argument.isSameAs(bound) : !argument.isSubtypeOf(bound))) {
                diagnostics.report(boundProblem(argument, bound), span, argument, parameter, generic, bound);
            }
        }
        if (constraints.constructor() && !isConstructible(argument)) {
            diagnostics.report(DeclarationProblem.NEEDS_CONSTRUCTOR, span, argument, parameter, generic);
        } else if (constraints.constructor() && leavesRequiredUnset(argument)) {
            diagnostics.report(DeclarationProblem.NEEDS_NO_REQUIRED_MEMBERS, span, argument, parameter, generic);
        }
        if (argument.isInterface()) {
            checkStaticMembers((NamedType) argument);
        }
    }

    /** Through a type parameter, code could call a static member for which an interface has nothing to run. */
    private void checkStaticMembers(NamedType argument) {
        List<NamedType> levels = new ArrayList<>(argument.allInterfaces());
        levels.addFirst(argument);
        for (NamedType level : levels) {
            // Of the library's interfaces only those of generic math have such members, and the others need not be
            // read.
            if (level.isLibrary() && !ImpliedInterfaces.mayBeImplied(level)) {
                continue;
            }
            for (MethodSymbol method : level.functions()) {
                if (method.isStatic()
                        && method.isAbstract()
                        && Implementations.defaultImplementations(argument, method)
                                .getFirst()
                                .isAbstract()) {
                    diagnostics.report(DeclarationProblem.STATIC_ABSTRACT_ARGUMENT, span, argument, method);
                    return;
                }
            }
        }
    }

    private static boolean leavesRequiredUnset(TypeSymbol type) {
        if (!(type instanceof NamedType named) || named.isLibrary()) {
            return false;
        }
        MethodSymbol constructor = named.method(MethodSymbol.CONSTRUCTOR_NAME, 0);
        if (constructor != null && constructor.has(Trait.SETS_REQUIRED_MEMBERS)) {
            return false;
        }
        for (NamedType level = named; level != null && !level.isLibrary(); level = level.baseType()) {
            if (level.members().stream().anyMatch(MemberSymbol::isRequired)) {
                return true;
            }
        }
        return false;
    }

    private Problem kindProblem(Constraints constraints, TypeSymbol argument) {
        if ((argument.isRefLike() && !(mayAllowRefStructs && constraints.allowsRefStruct())) || argument.isVoid()) {
            return mayAllowRefStructs && !argument.isVoid()
                    ? RefProblem.TYPE_ARGUMENT
                    : DeclarationProblem.BAD_TYPE_ARGUMENT;
        }
        if (argument.special() == SpecialType.NONE && argument instanceof NamedType named && named.isStatic()) {
            return DeclarationProblem.STATIC_TYPE_ARGUMENT;
        }
        if (constraints.referenceType() && !argument.isReferenceType()) {
            return DeclarationProblem.NEEDS_REFERENCE_TYPE;
        }
        if (constraints.unmanaged() && (argument.isNullable() || !isUnmanaged(argument, new HashSet<>()))) {
            return DeclarationProblem.NEEDS_UNMANAGED_TYPE;
        }
        return constraints.valueType() && (!argument.isValueType() || argument.isNullable())
                ? DeclarationProblem.NEEDS_VALUE_TYPE
                : null;
    }

    private static Problem boundProblem(TypeSymbol argument, TypeSymbol bound) {
        if (argument.isReferenceType()) {
            return DeclarationProblem.UNMET_BY_REFERENCE_TYPE;
        }
        if (argument.isNullable()) {
            return bound.isInterface()
                    ? DeclarationProblem.UNMET_INTERFACE_BY_NULLABLE
                    : DeclarationProblem.UNMET_BY_NULLABLE;
        }
        return argument instanceof TypeParameter
                ? DeclarationProblem.UNMET_BY_TYPE_PARAMETER
                : DeclarationProblem.UNMET_BY_VALUE_TYPE;
    }

    private static boolean isUnmanaged(TypeSymbol type, Set<NamedType> seen) {
        if (type instanceof TypeParameter parameter) {
            return parameter.constraints().unmanaged();
        }
        if (!(type instanceof NamedType struct) || !type.isValueType()) {
            return false;
        }
        if (type.isEnum()
                || type.special().isSimple()
                || !seen.add(struct)
                || seen.size() > TypeTable.MAX_LAYOUT_TYPES) {
            return true;
        }
        for (FieldSymbol field : struct.instanceFields()) {
            if (!isUnmanaged(field.type(), seen)) {
                return false;
            }
        }

        return true;
    }

    private static boolean isConstructible(TypeSymbol type) {
        if (type instanceof TypeParameter parameter) {
            return parameter.isConstructible();
        }
        if (type.isValueType()) {
            return true;
        }
        MethodSymbol constructor = type instanceof NamedType named && !named.isAbstract()
                ? named.method(MethodSymbol.CONSTRUCTOR_NAME, 0)
                : null;
        return constructor != null && constructor.accessibility() == Accessibility.PUBLIC;
    }
}
