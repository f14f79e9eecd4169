package varsharp.syntax;

import java.util.Locale;

/** A type that has a keyword. */
public enum PredefinedType {
    VOID("Void"),
    OBJECT("Object"),
    STRING("String"),
    BOOL("Boolean"),
    CHAR("Char"),
    SBYTE("SByte"),
    BYTE("Byte"),
    SHORT("Int16"),
    USHORT("UInt16"),
    INT("Int32"),
    UINT("UInt32"),
    LONG("Int64"),
    ULONG("UInt64"),
    FLOAT("Single"),
    DOUBLE("Double"),
    DECIMAL("Decimal");

    private final String systemName;

    PredefinedType(String systemName) {
        this.systemName = systemName;
    }

    /** Its name in the namespace {@code System}. */
    public String systemName() {
        return systemName;
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
