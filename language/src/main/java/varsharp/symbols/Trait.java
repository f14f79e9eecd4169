package varsharp.symbols;

/** A yes-or-no fact about a type or member, whether written as a modifier or attribute, or implied. */
public enum Trait {
    STATIC,
    ABSTRACT,
    VIRTUAL,
    OVERRIDE,
    SEALED,
    NEW,
    READONLY,
    CONST,
    VOLATILE,
    EXTERN,
    ASYNC,
    PARTIAL,
    REQUIRED,
    /** A {@code ref struct}. */
    REF_LIKE,
    /** A {@code ref} field. */
    REF_FIELD,
    /** A {@code ref readonly} field, which protects the variable that it names. */
    REF_READONLY_FIELD,
    /** A struct's member that may return a reference to {@code this}. */
    UNSCOPED_REF,
    /** A type that builds itself from the parts of an interpolated string. */
    INTERPOLATION_HANDLER,
    RECORD,
    /** A type that only its own file can name. */
    FILE_LOCAL,
    /** A method marked {@code [ModuleInitializer]}. */
    MODULE_INITIALIZER,
    FLAGS,
    THREAD_STATIC,
    EXTENSION,
    /** An {@code init} accessor. */
    INIT_ONLY,
    /** An accessor that the compiler writes, or a property or event that has only such accessors. */
    AUTO,
    /** A constructor marked {@code [SetsRequiredMembers]}. */
    SETS_REQUIRED_MEMBERS,
    /** A constructor whose parameters follow the name of its type. */
    PRIMARY,
    /** A partial member that no part implements. Calls to such a method are dropped. */
    UNIMPLEMENTED,
    /** Written by the compiler; traces hide its insides. */
    SYNTHESIZED
}
