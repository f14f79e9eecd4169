package varsharp.symbols;

import java.util.ArrayList;
import java.util.List;

/** An array type; get one from {@link TypeTable#array}. */
public final class ArrayType extends TypeSymbol {
    private static final List<String> GENERIC_INTERFACES =
            List.of("IList", "ICollection", "IEnumerable", "IReadOnlyList", "IReadOnlyCollection");

    private final TypeTable table;
    private final TypeSymbol elementType;
    private final int rank;
    private List<NamedType> allInterfaces;

    ArrayType(TypeTable table, TypeSymbol elementType, int rank) {
        this.table = table;
        this.elementType = elementType;
        this.rank = rank;
    }

    public TypeSymbol elementType() {
        return elementType;
    }

    public int rank() {
        return rank;
    }

    /** The array type of the same rank with another element type. */
    public ArrayType withElementType(TypeSymbol element) {
        return element == elementType ? this : table.array(element, rank);
    }

    @Override
    public String name() {
        return displayName();
    }

    @Override
    public boolean isReferenceType() {
        return true;
    }

    @Override
    public NamedType baseType() {
        return table.special(SpecialType.ARRAY);
    }

    @Override
    public List<NamedType> allInterfaces() {
        if (allInterfaces == null) {
            List<NamedType> found = new ArrayList<>(baseType().allInterfaces());
            if (rank == 1) {
                for (String name : GENERIC_INTERFACES) {
                    found.add(table.generic("System.Collections.Generic." + name, elementType));
                }
            }
            allInterfaces = List.copyOf(found);
        }
        return allInterfaces;
    }

    @Override
    public ArrayType erased() {
        return withElementType(elementType.erased());
    }

    @Override
    public boolean isOpen() {
        return elementType.isOpen();
    }
}
