package varsharp.syntax;

import varsharp.api.Span;

/**
 * A node of the syntax tree.
 *
 * <p>Nodes are compared by identity, so keep them in identity maps. An optional part is null where its record says
 * so, and an optional list is empty. A tree whose parse reported an error holds placeholders and is not to be bound.
 */
public interface Syntax {
    Span span();
}
