package varsharp.symbols;

import java.util.List;

/** What a {@code where} clause demands of a type argument. {@code unmanaged} implies {@code valueType}. */
public record Constraints(
        boolean referenceType,
        boolean valueType,
        boolean unmanaged,
        boolean constructor,
        boolean allowsRefStruct,
        List<TypeSymbol> types) {
    public static final Constraints NONE = new Constraints(false, false, false, false, false, List.of());

    public Constraints withTypes(List<TypeSymbol> replacement) {
        return new Constraints(referenceType, valueType, unmanaged, constructor, allowsRefStruct, replacement);
    }
}
