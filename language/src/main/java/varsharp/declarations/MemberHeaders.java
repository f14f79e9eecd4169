package varsharp.declarations;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import varsharp.lookup.Scope;
import varsharp.symbols.Accessibility;
import varsharp.symbols.Lazy;
import varsharp.symbols.MemberHeader;
import varsharp.symbols.NamedType;
import varsharp.symbols.RefKind;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Identifier;
import varsharp.syntax.Member;
import varsharp.syntax.TypeSyntax;

/** Works out the accessibility and traits of the members that one part of a type declares. */
final class MemberHeaders {
    private MemberHeaders() {}

    /** {@code explicitInterface} may be null; {@code extra} are traits that the modifiers do not show. */
    static MemberHeader of(
            Scope scope,
            Member syntax,
            Identifier name,
            TypeSyntax explicitInterface,
            boolean hasBody,
            Set<Trait> extra) {
        NamedType type = scope.containingType();
        Set<Trait> traits = Traits.of(syntax.modifiers());
        traits.addAll(extra);
        Accessibility accessibility = Traits.accessibility(syntax.modifiers(), Traits.defaultAccessibility(type));
        if (traits.contains(Trait.CONST)) {
            traits.add(Trait.STATIC);
        }
        if (!(syntax instanceof Member.Method)) {
            traits.remove(Trait.ASYNC);
        }
        if (Attributes.has(syntax.attributes(), Attributes.UNSCOPED_REF)) {
            traits.add(Trait.UNSCOPED_REF);
        }
        if (syntax instanceof Member.Field field && field.type() instanceof TypeSyntax.Ref) {
            traits.add(Scope.refKindOf(field.type()) == RefKind.IN ? Trait.REF_READONLY_FIELD : Trait.REF_FIELD);
        }
        if (scope.isSynthesized()) {
            traits.add(Trait.SYNTHESIZED);
        }
        if (type.isStruct()) {
            traits.removeAll(List.of(Trait.ABSTRACT, Trait.VIRTUAL, Trait.SEALED));
        }
        if (explicitInterface != null) {

            Supplier<TypeSymbol> named =
                    new Lazy<>(() -> scope.declarationBinder().bindType(explicitInterface));
            return new MemberHeader(type, name.text(), name.span(), Accessibility.PRIVATE, traits, named);
        }
        if (type.isInterface() && traits.contains(Trait.STATIC)) {
            traits.remove(Trait.SEALED);
        }
        if (type.isInterface() && isOverridable(syntax, traits, accessibility)) {
            traits.add(hasBody ? Trait.VIRTUAL : Trait.ABSTRACT);
        }
        return new MemberHeader(type, name.text(), name.span(), accessibility, traits);
    }

    private static boolean isOverridable(Member syntax, Set<Trait> traits, Accessibility accessibility) {
        return !(syntax instanceof Member.Field || syntax instanceof Member.Constructor)
                && accessibility != Accessibility.PRIVATE
                && Collections.disjoint(traits, List.of(Trait.STATIC, Trait.SEALED, Trait.EXTERN, Trait.PARTIAL));
    }
}
