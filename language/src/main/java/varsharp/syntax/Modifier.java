package varsharp.syntax;

import java.util.Locale;

/** A keyword that qualifies a declaration or a parameter. */
public enum Modifier {
    PUBLIC,
    PRIVATE,
    PROTECTED,
    INTERNAL,
    FILE,
    STATIC,
    ABSTRACT,
    SEALED,
    VIRTUAL,
    OVERRIDE,
    NEW,
    EXTERN,
    READONLY,
    VOLATILE,
    CONST,
    PARTIAL,
    ASYNC,
    REQUIRED,
    UNSAFE,
    /** On a parameter or a {@code ref struct}. A ref return or a ref local has a {@link TypeSyntax.Ref} instead. */
    REF,
    OUT,
    IN,
    PARAMS,
    THIS,
    SCOPED;

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
