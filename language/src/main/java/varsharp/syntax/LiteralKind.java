package varsharp.syntax;

/** The type of a literal, which decides the Java class of its value. */
public enum LiteralKind {
    /** The value is null. */
    NULL,
    /** A Boolean. */
    BOOL,
    /** An Integer. */
    CHAR,
    /** A String. */
    STRING,
    /** A String, written with the suffix {@code u8}. */
    UTF8_STRING,
    /** An Integer. */
    INT,
    /** An Integer that holds the bits. */
    UINT,
    /** A Long. */
    LONG,
    /** A Long that holds the bits. */
    ULONG,
    /** A Float. */
    FLOAT,
    /** A Double. */
    DOUBLE,
    /** A BigDecimal that fits a C# decimal exactly, with a scale from 0 to 28. */
    DECIMAL
}
