package varsharp.api;

/** The categories of variable that the standard names. */
public enum Category {
    STATIC,
    INSTANCE,
    ELEMENT,
    VALUE,
    REF,
    OUT,
    IN,
    LOCAL
}
