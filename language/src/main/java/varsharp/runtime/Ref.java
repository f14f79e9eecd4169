package varsharp.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/** An alias of a variable that is not a struct. A struct is its own alias, since it is never re-seated. */
public abstract sealed class Ref permits Ref.Cell, Ref.ToField, Ref.ToElement, Ref.Outside, Location {
    Ref() {}

    /** The content, unobserved. */
    public abstract Object get();

    /** Assigns the variable without scheduling or reporting the write. */
    public abstract void set(Object value);

    /** The storage of a local or parameter that is passed by reference; escape analysis usually removes it. */
    public static final class Cell extends Ref {
        private final Kind kind;

        /** An integer of up to 32 bits. Kept in {@link #bits}, it would be widened and narrowed on each pass of a loop. */
        public int narrow;

        /** The bits of any other primitive. */
        public long bits;

        public Object object;

        public Cell(Kind kind) {
            this.kind = kind;
        }

        @Override
        public Object get() {
            return switch (kind) {
                case BOOLEAN -> bits != 0;
                case INT -> narrow;
                case LONG -> bits;
                case FLOAT -> Float.intBitsToFloat((int) bits);
                case DOUBLE -> Double.longBitsToDouble(bits);
                case OBJECT -> object;
            };
        }

        @Override
        public void set(Object value) {
            switch (kind) {
                case BOOLEAN -> bits = (boolean) value ? 1 : 0;
                case INT -> narrow = (int) value;
                case LONG -> bits = (long) value;
                case FLOAT -> bits = Float.floatToRawIntBits((float) value);
                case DOUBLE -> bits = Double.doubleToRawLongBits((double) value);
                case OBJECT -> object = value;
            }
        }
    }

    /** Names a field, a static or a captured variable. */
    public static final class ToField extends Ref {
        public final Object holder;
        public final Slot slot;

        public ToField(Object holder, Slot slot) {
            this.holder = holder;
            this.slot = slot;
        }

        @Override
        @TruffleBoundary
        public Object get() {
            return slot.get(holder);
        }

        @Override
        @TruffleBoundary
        public void set(Object value) {
            slot.set(holder, value);
        }
    }

    /** Names an array element. */
    public static final class ToElement extends Ref {
        public final ArrayObject array;
        public final int index;

        public ToElement(ArrayObject array, int index) {
            this.array = array;
            this.index = index;
        }

        @Override
        @TruffleBoundary
        public Object get() {
            return array.get(index);
        }

        @Override
        @TruffleBoundary
        public void set(Object value) {
            array.set(index, value);
        }
    }

    /** A place before or after an array's elements, which {@code Unsafe.Add} can reach. It can be compared, and not used. */
    public static final class Outside extends Ref {
        public final ArrayObject array;
        public final int index;

        public Outside(ArrayObject array, int index) {
            this.array = array;
            this.index = index;
        }

        @Override
        public Object get() {
            throw new IllegalStateException("read outside an array");
        }

        @Override
        public void set(Object value) {
            throw new IllegalStateException("write outside an array");
        }
    }
}
