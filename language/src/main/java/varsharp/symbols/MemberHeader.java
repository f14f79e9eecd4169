package varsharp.symbols;

import java.util.Set;
import java.util.function.Supplier;
import varsharp.api.Span;

/**
 * What is known of a member before its signature is bound. {@code explicitInterface} gives the interface named in an
 * explicit implementation, and is null for any other member.
 */
public record MemberHeader(
        NamedType containingType,
        String name,
        Span span,
        Accessibility accessibility,
        Set<Trait> traits,
        Supplier<TypeSymbol> explicitInterface) {
    public MemberHeader(
            NamedType containingType, String name, Span span, Accessibility accessibility, Set<Trait> traits) {
        this(containingType, name, span, accessibility, traits, null);
    }
}
