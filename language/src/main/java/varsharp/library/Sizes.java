package varsharp.library;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Kind;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.symbols.NamedType;
import varsharp.symbols.TypeSymbol;

/** The bytes that a value takes in .NET on a 64-bit machine. */
final class Sizes {
    /** The size is negative where it depends on private fields of .NET's own structs. */
    record Extent(int size, int alignment, boolean hasReferences) {}

    private static final Extent UNKNOWN = new Extent(-1, 1, false);
    private static final Extent REFERENCE = new Extent(Long.BYTES, Long.BYTES, true);

    private Sizes() {}

    static Extent of(RuntimeType type) {
        if (!type.isValueType()) {
            return REFERENCE;
        }
        if (type.isNullable()) {
            return together(List.of(plain(1), of(type.element())), false);
        }
        if (!type.isStruct()) {
            return switch (type.ask(symbol -> symbol.stripEnum().special())) {
                case BOOL, SBYTE, BYTE -> plain(1);
                case CHAR, SHORT, USHORT -> plain(2);
                case INT, UINT, FLOAT -> plain(4);
                case DECIMAL -> plain(16);
                default -> plain(8);
            };
        }
        boolean isTuple = type.ask(TypeSymbol::isTuple);
        if (!isTuple && type.ask(symbol -> ((NamedType) symbol).isLibrary())) {
            return switch (type.name()) {
                case "System.DateTime", "System.TimeSpan", "System.TimeOnly", "System.IntPtr", "System.UIntPtr" ->
                    plain(8);
                case "System.Guid" -> new Extent(16, 4, false);
                default -> UNKNOWN;
            };
        }
        List<Extent> fields = new ArrayList<>();
        for (int i = 0; i < type.layout().size(); i++) {
            Slot slot = type.layout().slot(i);
            fields.add(slot.isAlias() ? REFERENCE : of(slot.type()));
        }
        return together(fields, isTuple);
    }

    private static Extent plain(int size) {
        return new Extent(size, Math.min(size, Long.BYTES), false);
    }

    /** Fields lie in the order written, unless the runtime is free to sort them, as it is when one is a reference. */
    private static Extent together(List<Extent> fields, boolean isSorted) {
        boolean hasReferences = fields.stream().anyMatch(Extent::hasReferences);
        List<Extent> placed = new ArrayList<>(fields);
        if (isSorted || hasReferences) {
            placed.sort(Comparator.comparingInt(Extent::alignment).reversed());
        }
        int size = 0;
        int alignment = 1;
        for (Extent field : placed) {
            if (field.size() < 0) {
                return UNKNOWN;
            }
            size = aligned(size, field.alignment()) + field.size();
            alignment = Math.max(alignment, field.alignment());
        }
        return new Extent(Math.max(1, aligned(size, alignment)), alignment, hasReferences);
    }

    private static int aligned(int offset, int alignment) {
        return Math.ceilDiv(offset, alignment) * alignment;
    }

    /** Whether a type's bytes are those of a number, or of a struct of the program's that holds only such. */
    static boolean isPlainData(RuntimeType type) {
        if (!type.isStruct()) {
            return type.kind() != Kind.OBJECT;
        }
        boolean isPlain = !type.ask(symbol -> ((NamedType) symbol).isLibrary());
        for (int i = 0; isPlain && i < type.layout().size(); i++) {
            isPlain = !type.layout().slot(i).isAlias()
                    && isPlainData(type.layout().slot(i).type());
        }
        return isPlain;
    }

    /** Fills an array of the value's size. */
    static void toBytes(Object value, RuntimeType type, ArrayObject into) {
        ByteBuffer bytes = ByteBuffer.allocate(into.size());
        write(value, type, bytes, 0);
        for (int i = 0; i < into.size(); i++) {
            into.set(i, Byte.toUnsignedInt(bytes.get(i)));
        }
    }

    static Object fromBytes(ArrayObject from, RuntimeType type) {
        ByteBuffer bytes = ByteBuffer.allocate(from.size()).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < from.size(); i++) {
            bytes.put(i, ((Integer) from.get(i)).byteValue());
        }
        return read(type, bytes, 0);
    }

    private static void write(Object value, RuntimeType type, ByteBuffer bytes, int at) {
        if (type.isStruct()) {
            int[] offsets = offsets(type);
            for (int i = 0; i < offsets.length; i++) {
                write(type.layout().slot(i).get(value), type.layout().slot(i).type(), bytes, at + offsets[i]);
            }
            return;
        }
        long bits = switch (value) {
            case Boolean flag -> flag ? 1 : 0;
            case Float number -> Float.floatToRawIntBits(number);
            case Double number -> Double.doubleToRawLongBits(number);
            default -> ((Number) value).longValue();
        };
        for (int i = 0; i < of(type).size(); i++) {
            bytes.put(at + i, (byte) (bits >> (Byte.SIZE * i)));
        }
    }

    private static Object read(RuntimeType type, ByteBuffer bytes, int at) {
        if (type.isStruct()) {
            Object struct = type.layout().allocate();
            int[] offsets = offsets(type);
            for (int i = 0; i < offsets.length; i++) {
                type.layout().slot(i).set(struct, read(type.layout().slot(i).type(), bytes, at + offsets[i]));
            }
            return struct;
        }
        return switch (type.ask(symbol -> symbol.stripEnum().special())) {
            case BOOL -> bytes.get(at) != 0;
            case SBYTE -> (int) bytes.get(at);
            case BYTE -> Byte.toUnsignedInt(bytes.get(at));
            case SHORT -> (int) bytes.getShort(at);
            case CHAR, USHORT -> (int) bytes.getChar(at);
            case INT, UINT -> bytes.getInt(at);
            case FLOAT -> bytes.getFloat(at);
            case DOUBLE -> bytes.getDouble(at);
            default -> bytes.getLong(at);
        };
    }

    private static int[] offsets(RuntimeType struct) {
        int[] offsets = new int[struct.layout().size()];
        int end = 0;
        for (int i = 0; i < offsets.length; i++) {
            Extent field = of(struct.layout().slot(i).type());
            offsets[i] = aligned(end, field.alignment());
            end = offsets[i] + field.size();
        }
        return offsets;
    }
}
