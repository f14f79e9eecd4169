package varsharp.checks;

import java.util.List;
import varsharp.api.Span;
import varsharp.declarations.DeclaredMember;
import varsharp.declarations.SourceType;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.ArrayType;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Overrides;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Symbol;
import varsharp.symbols.TypeParameter;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.Variance;
import varsharp.syntax.Member;
import varsharp.syntax.Parameter;
import varsharp.syntax.TypeSyntax;

/** Checks that an interface or delegate only gives out its {@code out} types and only takes in its {@code in} types. */
final class VarianceChecks {
    private final SourceType source;
    private final Diagnostics diagnostics;

    VarianceChecks(SourceType source, Diagnostics diagnostics) {
        this.source = source;
        this.diagnostics = diagnostics;
    }

    void check() {
        NamedType type = source.type();
        if (type.arity() == 0 || !(type.isInterface() || type.isDelegate())) {
            return;
        }
        for (NamedType base : type.interfaces()) {
            TypeParameter unsafe = unsafeParameter(base, Variance.OUT);
            report(unsafe, unsafe == null ? null : unsafe.span(), type);
        }
        for (DeclaredMember member : source.memberList().declared()) {
            if (!member.symbol().isStatic()) {
                checkMember(member.symbol(), member.syntax());
            }
        }
    }

    private void checkMember(MemberSymbol member, Member syntax) {
        switch (syntax) {
            case Member.Method method -> checkSignature(member, method.returnType(), method.parameters());
            case Member.Delegate method -> checkSignature(member, method.returnType(), method.parameters());
            case Member.Indexer indexer -> checkSignature(member, indexer.type(), indexer.parameters());
            case Member.Property property -> checkSignature(member, property.type(), List.of());
            default -> report(unsafeParameter(member.type(), Variance.IN), member.span(), member);
        }
        for (TypeParameter parameter : member.typeParameters()) {
            for (TypeSymbol bound : parameter.constraints().types()) {
                report(unsafeParameter(bound, Variance.IN), parameter.span(), member);
            }
        }
    }

    private void checkSignature(MemberSymbol member, TypeSyntax result, List<Parameter> parameters) {
        report(unsafeParameter(member.type(), resultPosition(member)), result.span(), member);
        for (ParameterSymbol parameter : member.parameters()) {
            Variance position = parameter.isRef() ? Variance.INVARIANT : Variance.IN;
            report(
                    unsafeParameter(parameter.type(), position),
                    parameters.get(parameter.ordinal()).type().span(),
                    member);
        }
    }

    private static Variance resultPosition(MemberSymbol member) {
        if (member instanceof PropertySymbol property && property.setter() != null) {
            return property.getter() == null ? Variance.IN : Variance.INVARIANT;
        }
        return Overrides.refKind(member) == RefKind.NONE ? Variance.OUT : Variance.INVARIANT;
    }

    /** A variant type parameter that {@code type} uses against its variance when it stands in that position, or null. */
    private static TypeParameter unsafeParameter(TypeSymbol type, Variance position) {
        if (type instanceof TypeParameter parameter) {
            return parameter.variance() == Variance.INVARIANT || parameter.variance() == position ? null : parameter;
        }
        if (type instanceof ArrayType array) {
            return unsafeParameter(array.elementType(), position);
        }
        for (NamedType level = type instanceof NamedType named ? named : null;
                level != null;
                level = level.containingType()) {
            for (int i = 0; i < level.arity(); i++) {
                TypeParameter unsafe = unsafeParameter(
                        level.typeArguments().get(i),
                        compose(position, level.typeParameters().get(i).variance()));
                if (unsafe != null) {
                    return unsafe;
                }
            }
        }
        return null;
    }

    private static Variance compose(Variance outer, Variance inner) {
        if (outer == Variance.INVARIANT || inner == Variance.INVARIANT) {
            return Variance.INVARIANT;
        }
        return outer == inner ? Variance.OUT : Variance.IN;
    }

    private void report(TypeParameter unsafe, Span span, Symbol user) {
        if (unsafe != null) {
            diagnostics.report(
                    DeclarationProblem.UNSAFE_VARIANCE,
                    span,
                    unsafe,
                    unsafe.variance() == Variance.IN ? "in" : "out",
                    user);
        }
    }
}
