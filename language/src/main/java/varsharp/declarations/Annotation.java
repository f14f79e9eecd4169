package varsharp.declarations;

import java.util.List;

/**
 * An attribute as it is written on a type, or on one of its fields or properties.
 *
 * @param member null for an attribute on the type itself
 * @param texts the arguments that are string literals
 */
public record Annotation(String member, String name, List<String> texts) {}
