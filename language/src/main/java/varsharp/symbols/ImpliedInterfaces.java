package varsharp.symbols;

/**
 * The generic-math and parsing interfaces of the library's types. They are in no base list, where every program would
 * pay to read them, and are added only to a question about one of them. Each type has one internal interface that
 * inherits the public ones and supplies their members.
 */
public final class ImpliedInterfaces {
    private ImpliedInterfaces() {}

    /** Whether some type may have this interface without listing it. */
    public static boolean mayBeImplied(NamedType wanted) {
        return wanted.isLibrary()
                && wanted.isInterface()
                && (wanted.namespace().qualifiedName().equals("System.Numerics")
                        || wanted.name().endsWith("Parsable")
                        || wanted.name().equals("ISpanFormattable"));
    }

    /** The qualified name of a library type's implied interface, whose one type argument is that type; or null. */
    public static String nameFor(NamedType type) {
        return switch (type.isLibrary() ? type.qualifiedName() : "") {
            case "System.SByte", "System.Int16", "System.Int32", "System.Int64", "System.IntPtr", "System.Int128" ->
                "System.Numerics.IImpliedSignedInteger";
            case "System.Byte",
                    "System.UInt16",
                    "System.UInt32",
                    "System.UInt64",
                    "System.UIntPtr",
                    "System.UInt128",
                    "System.Char" -> "System.Numerics.IImpliedUnsignedInteger";
            case "System.Half", "System.Single", "System.Double" -> "System.Numerics.IImpliedFloat";
            case "System.Decimal" -> "System.Numerics.IImpliedDecimal";
            case "System.Numerics.BigInteger" -> "System.Numerics.IImpliedBigInteger";
            case "System.Numerics.Complex" -> "System.Numerics.IImpliedComplex";
            case "System.String",
                    "System.Boolean",
                    "System.Guid",
                    "System.DateTime",
                    "System.DateTimeOffset",
                    "System.DateOnly",
                    "System.TimeOnly",
                    "System.TimeSpan" -> "System.IParsed";
            default -> null;
        };
    }
}
