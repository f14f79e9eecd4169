package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import java.util.Arrays;
import varsharp.numbers.Allowance;
import varsharp.numbers.DecimalValue;
import varsharp.symbols.SpecialType;

/** An array of any rank, its elements in row-major order in a Java array of their own width. */
public abstract sealed class ArrayObject extends Container {

    /** Null for a one-dimensional array. */
    private final int[] lengths;

    private ArrayObject(RuntimeType type, int[] lengths) {
        super(type);
        this.lengths = lengths;
    }

    /** A zeroed array. Folds to one allocation when the type is a constant. */
    static ArrayObject allocate(RuntimeType type, int size, int[] lengths) {
        RuntimeType element = type.element();
        return switch (Width.of(element)) {
            case BOOL -> new Booleans(type, lengths, new boolean[size]);
            case SBYTE, BYTE -> new Bytes(type, lengths, new byte[size]);
            case SHORT, USHORT -> new Shorts(type, lengths, new short[size]);
            case CHAR -> new Chars(type, lengths, new char[size]);
            case INT -> new Ints(type, lengths, new int[size]);
            case LONG -> new Longs(type, lengths, new long[size]);
            case FLOAT -> new Floats(type, lengths, new float[size]);
            case DOUBLE -> new Doubles(type, lengths, new double[size]);
            case REFERENCE -> new References(type, lengths, new Object[size]).withDefaults(element);
        };
    }

    public final int rank() {
        return lengths == null ? 1 : lengths.length;
    }

    public final int length(int dimension) {
        return lengths == null ? size() : lengths[dimension];
    }

    /** The length of each dimension of an array of rank 2 or more; not to be changed. */
    public final int[] lengths() {
        return lengths;
    }

    /** The Java array behind this one. */
    public abstract Object storage();

    @Override
    public final Slot slot(int index) {
        return type().content();
    }

    /** Elements of type bool. */
    public static final class Booleans extends ArrayObject {
        public final boolean[] data;

        Booleans(RuntimeType type, int[] lengths, boolean[] data) {
            super(type, lengths);
            this.data = data;
        }

        @Override
        public int size() {
            return data.length;
        }

        @Override
        public Object storage() {
            return data;
        }

        @Override
        public Object get(int index) {
            return data[index];
        }

        @Override
        public void set(int index, Object value) {
            data[index] = (boolean) value;
        }
    }

    /** Elements of type byte or sbyte. */
    public static final class Bytes extends ArrayObject {
        public final byte[] data;

        Bytes(RuntimeType type, int[] lengths, byte[] data) {
            super(type, lengths);
            this.data = data;
        }

        @Override
        public int size() {
            return data.length;
        }

        @Override
        public Object storage() {
            return data;
        }

        @Override
        public Object get(int index) {
            return type().element().special() == SpecialType.BYTE ? data[index] & 0xFF : (int) data[index];
        }

        @Override
        public void set(int index, Object value) {
            data[index] = (byte) (int) value;
        }
    }

    /** Elements of type short or ushort. */
    public static final class Shorts extends ArrayObject {
        public final short[] data;

        Shorts(RuntimeType type, int[] lengths, short[] data) {
            super(type, lengths);
            this.data = data;
        }

        @Override
        public int size() {
            return data.length;
        }

        @Override
        public Object storage() {
            return data;
        }

        @Override
        public Object get(int index) {
            return type().element().special() == SpecialType.USHORT ? data[index] & 0xFFFF : (int) data[index];
        }

        @Override
        public void set(int index, Object value) {
            data[index] = (short) (int) value;
        }
    }

    /** Elements of type char. */
    public static final class Chars extends ArrayObject {
        public final char[] data;

        Chars(RuntimeType type, int[] lengths, char[] data) {
            super(type, lengths);
            this.data = data;
        }

        @Override
        public int size() {
            return data.length;
        }

        @Override
        public Object storage() {
            return data;
        }

        @Override
        public Object get(int index) {
            return (int) data[index];
        }

        @Override
        public void set(int index, Object value) {
            data[index] = (char) (int) value;
        }
    }

    /** Elements of type int or uint. */
    public static final class Ints extends ArrayObject {
        public final int[] data;

        Ints(RuntimeType type, int[] lengths, int[] data) {
            super(type, lengths);
            this.data = data;
        }

        @Override
        public int size() {
            return data.length;
        }

        @Override
        public Object storage() {
            return data;
        }

        @Override
        public Object get(int index) {
            return data[index];
        }

        @Override
        public void set(int index, Object value) {
            data[index] = (int) value;
        }
    }

    /** Elements of type long or ulong. */
    public static final class Longs extends ArrayObject {
        public final long[] data;

        Longs(RuntimeType type, int[] lengths, long[] data) {
            super(type, lengths);
            this.data = data;
        }

        @Override
        public int size() {
            return data.length;
        }

        @Override
        public Object storage() {
            return data;
        }

        @Override
        public Object get(int index) {
            return data[index];
        }

        @Override
        public void set(int index, Object value) {
            data[index] = (long) value;
        }
    }

    /** Elements of type float. */
    public static final class Floats extends ArrayObject {
        public final float[] data;

        Floats(RuntimeType type, int[] lengths, float[] data) {
            super(type, lengths);
            this.data = data;
        }

        @Override
        public int size() {
            return data.length;
        }

        @Override
        public Object storage() {
            return data;
        }

        @Override
        public Object get(int index) {
            return data[index];
        }

        @Override
        public void set(int index, Object value) {
            data[index] = (float) value;
        }
    }

    /** Elements of type double. */
    public static final class Doubles extends ArrayObject {
        public final double[] data;

        Doubles(RuntimeType type, int[] lengths, double[] data) {
            super(type, lengths);
            this.data = data;
        }

        @Override
        public int size() {
            return data.length;
        }

        @Override
        public Object storage() {
            return data;
        }

        @Override
        public Object get(int index) {
            return data[index];
        }

        @Override
        public void set(int index, Object value) {
            data[index] = (double) value;
        }
    }

    /** Elements of every other type. An array of structs owns one struct object for each element. */
    public static final class References extends ArrayObject {
        public final Object[] data;

        References(RuntimeType type, int[] lengths, Object[] data) {
            super(type, lengths);
            this.data = data;
        }

        @TruffleBoundary
        private static void poll() {
            TruffleSafepoint.poll(null);
        }

        private References withDefaults(RuntimeType element) {
            if (element.isStruct()) {
                Layout layout = element.layout();
                for (int i = 0; i < data.length; i++) {
                    data[i] = layout.allocate();
                    Slots.adopt(data[i], this, i);
                    if ((i + 1) % Allowance.STRIDE == 0) {
                        poll();
                    }
                }
            } else if (element.isDecimal()) {
                Arrays.fill(data, DecimalValue.ZERO);
            }
            return this;
        }

        @Override
        public int size() {
            return data.length;
        }

        @Override
        public Object storage() {
            return data;
        }

        @Override
        public Object get(int index) {
            return data[index];
        }

        @Override
        public void set(int index, Object value) {
            data[index] = value;
            if (type().element().isStruct()) {
                Slots.adopt(value, this, index);
            }
        }
    }
}
