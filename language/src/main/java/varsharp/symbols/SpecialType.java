package varsharp.symbols;

/** The types that the language itself knows. All are in the namespace {@code System}. */
public enum SpecialType {
    NONE("", null),
    OBJECT("Object", "object"),
    STRING("String", "string"),
    VOID("Void", "void"),
    BOOL("Boolean", "bool"),
    CHAR("Char", "char"),
    SBYTE("SByte", "sbyte"),
    BYTE("Byte", "byte"),
    SHORT("Int16", "short"),
    USHORT("UInt16", "ushort"),
    INT("Int32", "int"),
    UINT("UInt32", "uint"),
    LONG("Int64", "long"),
    ULONG("UInt64", "ulong"),
    FLOAT("Single", "float"),
    DOUBLE("Double", "double"),
    DECIMAL("Decimal", "decimal"),
    VALUE_TYPE("ValueType", null),
    ENUM("Enum", null),
    ARRAY("Array", null),
    DELEGATE("Delegate", null),
    MULTICAST_DELEGATE("MulticastDelegate", null),
    /** {@code Nullable<T>}, and every type constructed from it. */
    NULLABLE("Nullable", null);

    private final String typeName;
    private final String keyword;

    SpecialType(String typeName, String keyword) {
        this.typeName = typeName;
        this.keyword = keyword;
    }

    static SpecialType ofSystemType(String name, int arity) {
        for (SpecialType type : values()) {
            if (type.typeName.equals(name) && type.arity() == arity) {
                return type;
            }
        }
        return NONE;
    }

    /** The name within {@code System}, such as {@code Int32}. */
    public String typeName() {
        return typeName;
    }

    /** The C# keyword, or null. */
    public String keyword() {
        return keyword;
    }

    int arity() {
        return this == NULLABLE ? 1 : 0;
    }

    /** The eight integer types and {@code char}. */
    public boolean isIntegral() {
        return isBetween(CHAR, ULONG);
    }

    /** The integral types, {@code float}, {@code double} and {@code decimal}. */
    public boolean isNumeric() {
        return isBetween(CHAR, DECIMAL);
    }

    /** The numeric types and {@code bool}. */
    public boolean isSimple() {
        return isBetween(BOOL, DECIMAL);
    }

    public boolean isFloatingPoint() {
        return this == FLOAT || this == DOUBLE;
    }

    public boolean isUnsigned() {
        return this == CHAR || this == BYTE || this == USHORT || this == UINT || this == ULONG;
    }

    private boolean isBetween(SpecialType first, SpecialType last) {
        return compareTo(first) >= 0 && compareTo(last) <= 0;
    }
}
