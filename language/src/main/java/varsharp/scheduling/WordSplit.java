package varsharp.scheduling;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import varsharp.numbers.DecimalValue;
import varsharp.runtime.Kind;
import varsharp.runtime.Layout;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slots;

/**
 * How a value that is stored in one slot falls into words. That is any value but a struct's, whose fields have slots of
 * their own, unless the struct is inside a nullable.
 */
public sealed interface WordSplit {
    long LOW = 0xFFFFFFFFL;

    /** The name of a nullable's first word, which is 0 or 1. */
    String HAS_VALUE = "HasValue";

    /** Null if a variable of the type is one word. */
    static WordSplit ofVariable(RuntimeType type, int wordSize) {
        WordSplit split = type == null ? null : of(type, wordSize);
        return split instanceof Whole ? null : split;
    }

    private static WordSplit of(RuntimeType type, int wordSize) {
        if (type.isNullable()) {
            return new Nullable(type.element(), of(type.element(), wordSize));
        }
        if (type.isStruct()) {
            List<WordSplit> fields = new ArrayList<>();
            for (int i = 0; i < type.layout().size(); i++) {
                fields.add(of(type.layout().slot(i).type(), wordSize));
            }
            return new Fields(type.layout(), fields);
        }
        if (type.isDecimal()) {
            return new Decimal();
        }
        boolean isWide = type.kind() == Kind.LONG || type.kind() == Kind.DOUBLE;
        return isWide && wordSize < Long.SIZE ? new Halves(type.kind()) : new Whole(type);
    }

    /** The bits of a simple value of up to 64 bits; zero for a reference. */
    static long bitsOf(Object value) {
        return switch (value) {
            case Boolean flag -> flag ? 1 : 0;
            case Integer number -> number & LOW;
            case Long number -> number;
            case Float number -> Float.floatToRawIntBits(number) & LOW;
            case Double number -> Double.doubleToRawLongBits(number);
            case null, default -> 0;
        };
    }

    /** Adds the contents of a value's words, in the order in which they are accessed. */
    void split(Object value, List<Object> contents);

    /** Takes the contents of one value's words. */
    Object join(Iterator<Object> contents);

    /** Describes the words, in the same order. */
    List<Part> parts();

    /**
     * What one word is.
     *
     * @param name empty if it is the whole value
     * @param type null if its content is only bits
     */
    record Part(String name, RuntimeType type) {
        static List<Part> bits(String... names) {
            return Stream.of(names).map(name -> new Part(name, null)).toList();
        }

        Part within(String outer) {
            return new Part(name.isEmpty() ? outer : outer + ", " + name, type);
        }
    }

    /** One word, whose content is the value. */
    record Whole(RuntimeType type) implements WordSplit {
        @Override
        public void split(Object value, List<Object> contents) {
            contents.add(value);
        }

        @Override
        public Object join(Iterator<Object> contents) {
            return contents.next();
        }

        @Override
        public List<Part> parts() {
            return List.of(new Part("", type));
        }
    }

    /** A {@code long} or {@code double} in two words. */
    record Halves(Kind kind) implements WordSplit {
        private static final List<Part> PARTS = Part.bits("low word", "high word");

        @Override
        public void split(Object value, List<Object> contents) {
            contents.add(bitsOf(value) & LOW);
            contents.add(bitsOf(value) >>> Integer.SIZE);
        }

        @Override
        public Object join(Iterator<Object> contents) {
            long bits = (Long) contents.next() | ((Long) contents.next() << Integer.SIZE);
            return kind == Kind.LONG ? (Object) bits : (Object) Double.longBitsToDouble(bits);
        }

        @Override
        public List<Part> parts() {
            return PARTS;
        }
    }

    /** Four words on any machine. */
    record Decimal() implements WordSplit {
        private static final List<Part> PARTS = Part.bits("low word", "middle word", "high word", "sign and scale");

        @Override
        public void split(Object value, List<Object> contents) {
            for (int i = 0; i < PARTS.size(); i++) {
                contents.add(((DecimalValue) value).word(i) & LOW);
            }
        }

        @Override
        public Object join(Iterator<Object> contents) {
            return DecimalValue.fromWords(next(contents), next(contents), next(contents), next(contents));
        }

        private static int next(Iterator<Object> contents) {
            return ((Long) contents.next()).intValue();
        }

        @Override
        public List<Part> parts() {
            return PARTS;
        }
    }

    /** A word for whether there is a value, then those of the value, which are zero in a null. */
    record Nullable(RuntimeType element, WordSplit inner) implements WordSplit {
        @Override
        public void split(Object value, List<Object> contents) {
            contents.add(value == null ? 0L : 1L);
            inner.split(value == null ? element.defaultValue() : value, contents);
        }

        @Override
        public Object join(Iterator<Object> contents) {
            boolean hasValue = (Long) contents.next() != 0;
            Object value = inner.join(contents);
            return hasValue ? value : null;
        }

        @Override
        public List<Part> parts() {
            List<Part> parts = new ArrayList<>(Part.bits(HAS_VALUE));
            inner.parts().forEach(part -> parts.add(part.name().isEmpty() ? part.within("Value") : part));
            return parts;
        }
    }

    /** A struct, field by field. */
    record Fields(Layout layout, List<WordSplit> fields) implements WordSplit {
        @Override
        public void split(Object value, List<Object> contents) {
            for (int i = 0; i < fields.size(); i++) {
                fields.get(i).split(((Slots) value).get(i), contents);
            }
        }

        @Override
        public Object join(Iterator<Object> contents) {
            Slots struct = (Slots) layout.allocate();
            for (int i = 0; i < fields.size(); i++) {
                struct.set(i, fields.get(i).join(contents));
            }
            return struct;
        }

        @Override
        public List<Part> parts() {
            List<Part> parts = new ArrayList<>();
            for (int i = 0; i < fields.size(); i++) {
                String field = Names.nameOf(layout.slot(i));
                fields.get(i).parts().forEach(part -> parts.add(part.within(field)));
            }
            return parts;
        }
    }
}
