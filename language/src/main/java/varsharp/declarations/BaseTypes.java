package varsharp.declarations;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.api.Problem;
import varsharp.api.Span;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.lookup.LackingPart;
import varsharp.lookup.TypeBinder;
import varsharp.symbols.NamedType;
import varsharp.symbols.SpecialType;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;
import varsharp.syntax.Member;
import varsharp.syntax.TypeSyntax;

/**
 * The base list of one type. Binding it can look into the type itself, which then has no bases for the time being.
 * Cycles are cut in a second step, so that each type on one reports it.
 */
public final class BaseTypes {
    private enum State {
        UNBOUND,
        BINDING,
        BOUND,
        ACYCLIC
    }

    private final SourceType source;
    private final Map<NamedType, Span> written = new LinkedHashMap<>();
    private State state = State.UNBOUND;
    private boolean hasUnknownEntry;
    private NamedType baseClass;
    private List<NamedType> interfaces = List.of();
    private NamedType underlying;

    BaseTypes(SourceType source) {
        this.source = source;
    }

    NamedType baseClass() {
        NamedType type = source.type();
        TypeTable types = source.context().types();
        return switch (type.kind()) {
            case INTERFACE -> null;
            case STRUCT -> types.special(SpecialType.VALUE_TYPE);
            case ENUM -> types.special(SpecialType.ENUM);
            case DELEGATE -> types.special(SpecialType.MULTICAST_DELEGATE);
            case CLASS -> {
                cutCycles();
                yield baseClass != null || type.is(SpecialType.OBJECT) ? baseClass : types.objectType();
            }
        };
    }

    List<NamedType> interfaces() {
        cutCycles();
        return interfaces;
    }

    /** Whether an entry could not be bound, so that what seems to be missing may have been inherited from it. */
    public boolean hasUnknownEntry() {
        bind();
        return hasUnknownEntry;
    }

    boolean isBeingBound() {
        return state == State.BINDING;
    }

    /** Where the base list names {@code base}, or else an interface that inherits it, or else the type's name. */
    public Span spanOf(NamedType base) {
        if (written.containsKey(base)) {
            return written.get(base);
        }
        for (Map.Entry<NamedType, Span> entry : written.entrySet()) {
            if (entry.getKey().isInterface() && entry.getKey().allInterfaces().contains(base)) {
                return entry.getValue();
            }
        }
        return source.span();
    }

    NamedType enumUnderlyingType() {
        if (underlying == null) {
            underlying = source.context().types().intType();
            TypePart part = source.parts().getFirst();
            TypeSyntax syntax = ((Member.EnumType) part.syntax()).underlyingType();
            TypeSymbol type = syntax == null
                    ? underlying
                    : part.outer().declarationBinder().bindType(syntax);
            if (type.special().isIntegral() && !type.is(SpecialType.CHAR)) {
                underlying = (NamedType) type;
            } else if (!type.isError()) {
                report(DeclarationProblem.BAD_ENUM_BASE, syntax.span());
            }
        }
        return underlying;
    }

    private void cutCycles() {
        bind();
        if (state != State.BOUND) {
            return;
        }
        state = State.ACYCLIC;
        NamedType type = source.type();
        List<NamedType> kept = new ArrayList<>();
        for (NamedType base : written.keySet()) {
            if (base.isInterface() == type.isInterface() && dependsOn(base, new HashSet<>())) {
                report(
                        base.isInterface() ? DeclarationProblem.CIRCULAR_INTERFACE : DeclarationProblem.CIRCULAR_BASE,
                        source.span(),
                        type,
                        base);

            } else if (base.isInterface()) {
                kept.add(base);
            } else {
                baseClass = base;
            }
        }
        NamedType equatable = type.isRecord() ? source.context().types().generic("System.IEquatable", type) : null;
        if (equatable != null && !kept.contains(equatable)) {
            kept.add(equatable);
        }
        interfaces = kept;
    }

    private boolean dependsOn(NamedType start, Set<NamedType> seen) {
        NamedType type = start.definition();
        if (type == source.type()) {
            return true;
        }
        // The library is known to be sound, and following its bases would read files for nothing.
        if (type.isLibrary() || !seen.add(type)) {
            return false;
        }
        BaseTypes other = SourceType.of(type).bases();
        other.bind();
        for (NamedType base : List.copyOf(other.written.keySet())) {
            if (base.isInterface() == type.isInterface() && dependsOn(base, seen)) {
                return true;
            }
        }
        return !type.isInterface() && type.containingType() != null && dependsOn(type.containingType(), seen);
    }

    private void bind() {
        if (state != State.UNBOUND) {
            return;
        }
        state = State.BINDING;
        for (TypePart part : source.parts()) {
            TypeBinder binder =
                    part.outer().headerOf(source.type()).declarationBinder().reportingAt(source.span());
            List<TypeSymbol> listed = new ArrayList<>();
            for (Member.BaseType entry : part.baseTypes()) {
                TypeSymbol base = binder.bindType(entry.type());
                add(base, entry.type().span(), listed);
                listed.add(base);
            }
        }
        state = State.BOUND;
    }

    private void add(TypeSymbol base, Span span, List<TypeSymbol> earlier) {
        if (base.isError()) {
            hasUnknownEntry = true;
        } else if (base instanceof TypeParameter) {
            report(DeclarationProblem.TYPE_PARAMETER_BASE, span, base);
        } else if (!(base instanceof NamedType named)) {
            report(DeclarationProblem.BAD_BASE, span, base);
        } else if (named.isInterface()) {
            if (earlier.contains(named)) {
                report(DeclarationProblem.DUPLICATE_INTERFACE, span, named);
            }
            written.putIfAbsent(named, span);
        } else if (source.type().isClass()) {
            addClass(named, span, earlier);
        } else {
            report(DeclarationProblem.NOT_AN_INTERFACE, span, named);
        }
    }

    private void addClass(NamedType base, Span span, List<TypeSymbol> earlier) {
        NamedType type = source.type();
        if (!earlier.isEmpty() && earlier.getFirst().isClass()) {
            report(DeclarationProblem.SECOND_BASE_CLASS, span, type, earlier.getFirst(), base);
            return;
        }
        if (!earlier.isEmpty() && earlier.getFirst().isInterface()) {
            report(DeclarationProblem.BASE_CLASS_NOT_FIRST, span, base);
        }
        Problem problem = baseClassProblem(base);
        if (problem != null) {
            source.parts()
                    .getFirst()
                    .outer()
                    .reportLacking(
                            base, LackingPart.DERIVATION, span, source.context().diagnostics());
            report(problem, problem == DeclarationProblem.STATIC_BASE ? source.span() : span, type, base);
            return;
        }
        for (NamedType other : written.keySet()) {
            if (other.isClass()) {
                if (!other.isSameAs(base)) {
                    report(DeclarationProblem.PARTIAL_BASES_DIFFER, source.span(), type);
                }
                return;
            }
        }
        written.put(base, span);
    }

    private Problem baseClassProblem(NamedType base) {
        if (base.is(SpecialType.OBJECT)) {
            return null;
        }
        if (base.isSealed()) {
            return DeclarationProblem.SEALED_BASE;
        }
        if (base.isStatic()) {
            return DeclarationProblem.STATIC_BASE;
        }
        return base.special() == SpecialType.NONE || source.type().isLibrary() ? null : DeclarationProblem.SPECIAL_BASE;
    }

    private void report(Problem problem, Span span, Object... arguments) {
        source.context().diagnostics().report(problem, span, arguments);
    }
}
