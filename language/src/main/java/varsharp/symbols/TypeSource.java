package varsharp.symbols;

import java.util.List;
import java.util.Set;
import varsharp.api.Span;

/** The declaration behind a named type, asked for each fact only when it is needed. Bases never form a cycle. */
public interface TypeSource {
    Span span();

    Accessibility accessibility();

    Set<Trait> traits();

    List<TypeParameter> typeParameters();

    NamedType baseType();

    List<NamedType> interfaces();

    /** Whether the base list is being bound, so that the type has no bases for the time being. */
    boolean isBindingBases();

    NamedType enumUnderlyingType();

    List<NamedType> nestedTypes();

    /** The length that {@code [InlineArray]} gives, or 0. */
    default int inlineLength() {
        return 0;
    }

    /** Fields, methods, properties and events in order of declaration, without accessors and backing fields. */
    List<MemberSymbol> members();

    /** A leading stretch of {@link #members} that has all those of one name. A big library class is read no further. */
    default List<MemberSymbol> membersIncluding(String name) {
        return members();
    }

    /** Likewise for {@link #nestedTypes}. */
    default List<NamedType> nestedTypesIncluding(String name) {
        return nestedTypes();
    }

    /** The members of a static class's extension blocks. */
    List<ExtensionMember> extensionMembers();

    /** The method that {@code [CollectionBuilder]} names, with all its overloads; null without that attribute. */
    List<MethodSymbol> collectionBuilders();

    /** See {@link ImpliedInterfaces}; null for most types. */
    NamedType impliedInterface();
}
