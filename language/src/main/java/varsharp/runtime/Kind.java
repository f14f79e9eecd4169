package varsharp.runtime;

import varsharp.symbols.SpecialType;

/** How a value is carried in Java. Every integer type of up to 32 bits, and char, is an {@code INT}. */
public enum Kind {
    BOOLEAN,
    INT,
    LONG,
    FLOAT,
    DOUBLE,
    OBJECT;

    static Kind of(SpecialType type) {
        return switch (type) {
            case BOOL -> BOOLEAN;
            case CHAR, SBYTE, BYTE, SHORT, USHORT, INT, UINT -> INT;
            case LONG, ULONG -> LONG;
            case FLOAT -> FLOAT;
            case DOUBLE -> DOUBLE;
            default -> OBJECT;
        };
    }

    public Object zero() {
        return switch (this) {
            case BOOLEAN -> false;
            case INT -> Integer.valueOf(0);
            case LONG -> Long.valueOf(0);
            case FLOAT -> Float.valueOf(0);
            case DOUBLE -> Double.valueOf(0);
            case OBJECT -> null;
        };
    }

    Class<?> javaType() {
        return switch (this) {
            case BOOLEAN -> boolean.class;
            case INT -> int.class;
            case LONG -> long.class;
            case FLOAT -> float.class;
            case DOUBLE -> double.class;
            case OBJECT -> Object.class;
        };
    }
}
