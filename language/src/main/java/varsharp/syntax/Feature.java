package varsharp.syntax;

import varsharp.api.Span;

/** What came after C# 10, as far as the parser can see it. */
public enum Feature {
    RAW_STRING(11, "a raw string literal"),
    UTF8_STRING(11, "a UTF-8 string literal"),
    LIST_PATTERN(11, "a list pattern"),
    UNSIGNED_SHIFT(11, "the operator '>>>'"),
    SHIFT_BY_ANY_TYPE(11, "a shift by something other than an int"),
    REQUIRED_MEMBER(11, "a required member"),
    FILE_TYPE(11, "a file-local type"),
    REF_FIELD(11, "a ref field"),
    SCOPED(11, "'scoped'"),
    UNSCOPED_REF(11, "[UnscopedRef]"),
    CHECKED_OPERATOR(11, "a checked operator"),
    GENERIC_ATTRIBUTE(11, "a generic attribute"),
    STATIC_ABSTRACT(11, "a static abstract or virtual member"),
    PRIMARY_CONSTRUCTOR(12, "a primary constructor outside a record"),
    COLLECTION_EXPRESSION(12, "a collection expression"),
    ALIAS_OF_ANY_TYPE(12, "an alias of a type that has no name"),
    LAMBDA_DEFAULT(12, "an optional or 'params' parameter of a lambda"),
    REF_READONLY_PARAMETER(12, "a 'ref readonly' parameter"),
    INLINE_ARRAY(12, "an inline array"),
    ESCAPE_CHARACTER(13, "the escape sequence '\\e'"),
    PARAMS_COLLECTION(13, "a 'params' collection"),
    ALLOWS_REF_STRUCT(13, "'allows ref struct'"),
    REF_STRUCT_INTERFACE(13, "an interface on a ref struct"),
    PARTIAL_PROPERTY(13, "a partial property"),
    FROM_END_INITIALIZER(13, "'^' in an initializer"),
    OVERLOAD_PRIORITY(13, "[OverloadResolutionPriority]"),
    /** Not counted in a file that declares something called {@code field}, which is what earlier versions take it for. */
    FIELD_KEYWORD(14, "the keyword 'field'"),
    MIXED_ACCESSORS(14, "an automatic accessor beside a written one"),
    CONDITIONAL_ASSIGNMENT(14, "an assignment through '?.'"),
    EXTENSION_BLOCK(14, "an extension block"),
    UNTYPED_LAMBDA_MODIFIER(14, "a modifier on a lambda parameter without a type"),
    COMPOUND_OPERATOR(14, "a user-defined compound assignment operator"),
    UNBOUND_NAMEOF(14, "an unbound generic type in 'nameof'"),
    PARTIAL_CONSTRUCTOR_OR_EVENT(14, "a partial constructor or event"),
    FILE_DIRECTIVE(14, "a '#:' directive");

    /** One place where a file uses a feature. */
    public record Use(Feature feature, Span span) {}

    private final int version;
    private final String description;

    Feature(int version, String description) {
        this.version = version;
        this.description = description;
    }

    /** The major version of C# that brought it. */
    public int version() {
        return version;
    }

    /** Whether an earlier version objects to it by name. The others mean something else there, or nothing. */
    public boolean isGated() {
        return this != FIELD_KEYWORD && this != FILE_DIRECTIVE && this != UNSCOPED_REF && this != INLINE_ARRAY;
    }

    public String description() {
        return description;
    }
}
