package varsharp.runtime;

/** Which Java array is behind arrays of a static type. */
public enum Width {
    BOOL(ArrayObject.Booleans.class),
    SBYTE(ArrayObject.Bytes.class),
    BYTE(ArrayObject.Bytes.class),
    SHORT(ArrayObject.Shorts.class),
    USHORT(ArrayObject.Shorts.class),
    CHAR(ArrayObject.Chars.class),
    INT(ArrayObject.Ints.class),
    LONG(ArrayObject.Longs.class),
    FLOAT(ArrayObject.Floats.class),
    DOUBLE(ArrayObject.Doubles.class),
    REFERENCE(ArrayObject.References.class);

    final Class<? extends ArrayObject> javaClass;

    Width(Class<? extends ArrayObject> javaClass) {
        this.javaClass = javaClass;
    }

    public static Width of(RuntimeType element) {
        return switch (element.special()) {
            case BOOL -> BOOL;
            case SBYTE -> SBYTE;
            case BYTE -> BYTE;
            case SHORT -> SHORT;
            case USHORT -> USHORT;
            case CHAR -> CHAR;
            case INT, UINT -> INT;
            case LONG, ULONG -> LONG;
            case FLOAT -> FLOAT;
            case DOUBLE -> DOUBLE;
            default -> REFERENCE;
        };
    }

    public int size(Object array) {
        return switch (this) {
            case BOOL -> ((ArrayObject.Booleans) array).data.length;
            case SBYTE, BYTE -> ((ArrayObject.Bytes) array).data.length;
            case SHORT, USHORT -> ((ArrayObject.Shorts) array).data.length;
            case CHAR -> ((ArrayObject.Chars) array).data.length;
            case INT -> ((ArrayObject.Ints) array).data.length;
            case LONG -> ((ArrayObject.Longs) array).data.length;
            case FLOAT -> ((ArrayObject.Floats) array).data.length;
            case DOUBLE -> ((ArrayObject.Doubles) array).data.length;
            case REFERENCE -> ((ArrayObject.References) array).data.length;
        };
    }

    public int readInt(Object array, int index) {
        return switch (this) {
            case SBYTE -> ((ArrayObject.Bytes) array).data[index];
            case BYTE -> ((ArrayObject.Bytes) array).data[index] & 0xFF;
            case SHORT -> ((ArrayObject.Shorts) array).data[index];
            case USHORT -> ((ArrayObject.Shorts) array).data[index] & 0xFFFF;
            case CHAR -> ((ArrayObject.Chars) array).data[index];
            default -> ((ArrayObject.Ints) array).data[index];
        };
    }

    public void writeInt(Object array, int index, int value) {
        switch (this) {
            case SBYTE, BYTE -> ((ArrayObject.Bytes) array).data[index] = (byte) value;
            case SHORT, USHORT -> ((ArrayObject.Shorts) array).data[index] = (short) value;
            case CHAR -> ((ArrayObject.Chars) array).data[index] = (char) value;
            default -> ((ArrayObject.Ints) array).data[index] = value;
        }
    }
}
