package varsharp.syntax;

import java.util.List;
import varsharp.api.Span;

/** A type, or a namespace name, as written. */
public sealed interface TypeSyntax extends Syntax {
    /** Whether this is the bare word, such as {@code var} or {@code dynamic}. A declared type may still have that name. */
    default boolean isWord(String word) {
        return this instanceof Named named
                && named.qualifier() == null
                && named.typeArguments().isEmpty()
                && named.name().is(word);
    }

    /** {@code int}, {@code string}, {@code void}. */
    record Predefined(Span span, PredefinedType type) implements TypeSyntax {}

    /** {@code Name<T>} or {@code Qualifier.Name<T>}. The qualifier is null, a Named or an AliasQualified. */
    record Named(Span span, TypeSyntax qualifier, Identifier name, List<TypeSyntax> typeArguments)
            implements TypeSyntax {}

    /** {@code alias::Name<T>}, where the alias may be {@code global}. */
    record AliasQualified(Span span, Identifier alias, Identifier name, List<TypeSyntax> typeArguments)
            implements TypeSyntax {}

    /** Nested by meaning: {@code int[][,]} has rank 1, and its element {@code int[,]} has rank 2. */
    record Array(Span span, TypeSyntax element, int rank) implements TypeSyntax {}

    /** {@code T?}, for value types and reference types alike. */
    record Nullable(Span span, TypeSyntax underlying) implements TypeSyntax {}

    /** {@code (int X, string)}. */
    record Tuple(Span span, List<TupleElement> elements) implements TypeSyntax {}

    /** {@code ref T} or {@code ref readonly T}: only the outermost type of a return, a local or a field. */
    record Ref(Span span, boolean isReadOnly, TypeSyntax type) implements TypeSyntax {}

    /** A type argument left out, as in {@code typeof(List<>)}. */
    record Omitted(Span span) implements TypeSyntax {}

    /** The name may be null. */
    record TupleElement(Span span, TypeSyntax type, Identifier name) implements Syntax {}
}
