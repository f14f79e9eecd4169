package varsharp.symbols;

/** The rules that give the same code another verdict or meaning from some version of C# on. */
public enum VersionRule {
    /** Each pass of a {@code foreach} has a variable of its own. */
    FRESH_FOREACH_VARIABLE(5),
    /** A struct's constructor may leave fields at their default. */
    AUTO_DEFAULT_STRUCTS(11),
    /** A ref struct may hold any reference that it is given, and {@code out} parameters are scoped. */
    REF_FIELD_SAFETY(11),
    /** Converting a static method group gives the same delegate each time. */
    CACHED_METHOD_GROUPS(11),
    /** What an async local function assigns never counts for its caller. */
    ASYNC_ASSIGNS_NOTHING(11),
    /** A struct with field initializers must declare a constructor. */
    STRUCT_INITIALIZERS_NEED_CONSTRUCTOR(11),
    /** Async functions and iterators may have refs and ref structs between their suspensions. */
    REFS_BETWEEN_SUSPENSIONS(13),
    /** Ref safety judges a user-defined operator as it does any call. */
    OPERATORS_ESCAPE_AS_CALLS(13),
    /** A call in an expression tree may name its arguments, and leave out optional ones. */
    OPTIONAL_ARGUMENTS_IN_TREES(14),
    /** The conversions from arrays and strings to spans belong to the language. */
    SPAN_CONVERSIONS(14);

    public static final int NEWEST_VERSION = 14;

    private final int since;

    VersionRule(int since) {
        this.since = since;
    }

    public boolean holdsIn(int languageVersion) {
        return languageVersion >= since;
    }

    public int since() {
        return since;
    }
}
