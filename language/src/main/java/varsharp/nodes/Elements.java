package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Kind;
import varsharp.runtime.Location;
import varsharp.runtime.Program;
import varsharp.runtime.Ref;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Width;
import varsharp.symbols.SpecialType;

/** Array elements as variables. */
public final class Elements {
    private Elements() {}

    /** The indices of an access. With one index, it counts through all the elements whatever the rank. */
    public static final class Indices extends CodeNode {
        private final Width width;

        @Child
        private ValueNode first;

        @Children
        private final ValueNode[] further;

        public Indices(RuntimeType element, List<ValueNode> indices) {
            this.width = Width.of(element);
            this.first = indices.getFirst();
            this.further = indices.subList(1, indices.size()).toArray(new ValueNode[0]);
        }

        /** Evaluates them, and gives a position that {@link #check} refuses if any is out of range. */
        int evaluate(VirtualFrame frame, Object array) {
            int index = first.intOperand(frame);
            return further.length == 0 ? index : flatten(frame, array, index);
        }

        @ExplodeLoop
        private int flatten(VirtualFrame frame, Object array, int firstIndex) {
            int[] indices = new int[further.length];
            for (int i = 0; i < further.length; i++) {
                indices[i] = further[i].intOperand(frame);
            }
            if (array == null) {
                profileThrow();
                return -1;
            }
            int[] lengths = ((ArrayObject) array).lengths();
            int position = firstIndex;
            if (Integer.compareUnsigned(firstIndex, lengths[0]) >= 0) {
                profileThrow();
                return -1;
            }
            for (int i = 0; i < further.length; i++) {
                if (Integer.compareUnsigned(indices[i], lengths[i + 1]) >= 0) {
                    profileThrow();
                    return -1;
                }
                position = position * lengths[i + 1] + indices[i];
            }
            return position;
        }

        int check(Object array, int position) {
            if (Integer.compareUnsigned(position, width.size(notNull(array))) >= 0) {
                throw fail(Fault.INDEX_OUT_OF_RANGE);
            }
            return position;
        }

        int checked(VirtualFrame frame, Object array) {
            return check(array, evaluate(frame, array));
        }
    }

    /** Reads an element. A struct is not copied. */
    public static final class Read extends ValueNode {
        @Child
        private ValueNode array;

        @Child
        private Indices indices;

        public Read(Kind kind, ValueNode array, Indices indices) {
            super(kind);
            this.array = array;
            this.indices = indices;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            if (kind != Kind.OBJECT) {
                return executeBoxed(frame);
            }
            Object target = array.objectOperand(frame);
            int position = indices.checked(frame, target);
            return ((ArrayObject.References) target).data[position];
        }

        @Override
        public int executeInt(VirtualFrame frame) {
            Object target = array.objectOperand(frame);
            return indices.width.readInt(target, indices.checked(frame, target));
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            Object target = array.objectOperand(frame);
            int position = indices.checked(frame, target);
            return ((ArrayObject.Booleans) target).data[position];
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            Object target = array.objectOperand(frame);
            int position = indices.checked(frame, target);
            return ((ArrayObject.Longs) target).data[position];
        }

        @Override
        public float executeFloat(VirtualFrame frame) {
            Object target = array.objectOperand(frame);
            int position = indices.checked(frame, target);
            return ((ArrayObject.Floats) target).data[position];
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            Object target = array.objectOperand(frame);
            int position = indices.checked(frame, target);
            return ((ArrayObject.Doubles) target).data[position];
        }
    }

    /** Writes an element that is not a struct. As in .NET, the value is computed before any check fails. */
    public static final class Write extends StepNode {
        private final RuntimeType element;

        @Child
        private ValueNode array;

        @Child
        private Indices indices;

        @Child
        private ValueNode value;

        @Child
        private StoreCheck storeCheck;

        public Write(RuntimeType element, ValueNode array, Indices indices, ValueNode value) {
            this.element = element;
            this.array = array;
            this.indices = indices;
            this.value = value;
            this.storeCheck = isCovariant(element) ? new StoreCheck(element) : null;
        }

        @Override
        public int execute(VirtualFrame frame) {
            Object target = array.objectOperand(frame);
            int position = indices.evaluate(frame, target);
            switch (element.kind()) {
                case INT -> {
                    int stored = value.intOperand(frame);
                    indices.width.writeInt(target, indices.check(target, position), stored);
                }
                case BOOLEAN -> {
                    boolean stored = value.executeBoolean(frame);
                    indices.check(target, position);
                    ((ArrayObject.Booleans) target).data[position] = stored;
                }
                case LONG -> {
                    long stored = value.executeLong(frame);
                    indices.check(target, position);
                    ((ArrayObject.Longs) target).data[position] = stored;
                }
                case FLOAT -> {
                    float stored = value.executeFloat(frame);
                    indices.check(target, position);
                    ((ArrayObject.Floats) target).data[position] = stored;
                }
                case DOUBLE -> {
                    double stored = value.executeDouble(frame);
                    indices.check(target, position);
                    ((ArrayObject.Doubles) target).data[position] = stored;
                }
                case OBJECT -> {
                    Object stored = value.execute(frame);
                    indices.check(target, position);
                    if (storeCheck != null) {
                        storeCheck.check((ArrayObject.References) target, stored);
                    }
                    ((ArrayObject.References) target).data[position] = stored;
                }
            }
            return NORMAL;
        }
    }

    /** Whether an array of this static element type may really be an array of a derived type. */
    public static boolean isCovariant(RuntimeType element) {
        return !element.isValueType() && element.special() != SpecialType.STRING;
    }

    /** Refuses a value that the array's real element type does not admit. */
    static final class StoreCheck extends CodeNode {
        private final RuntimeType expected;

        @CompilationFinal
        private boolean sawDerived;

        StoreCheck(RuntimeType expected) {
            this.expected = expected;
        }

        void check(ArrayObject array, Object value) {
            RuntimeType actual = array.type().element();
            if (actual == expected) {
                return;
            }
            if (!sawDerived) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                sawDerived = true;
            }
            if (value != null && !program().types().typeOf(value).isSubtypeOf(actual)) {
                throw fail(Fault.ARRAY_TYPE_MISMATCH);
            }
        }
    }

    /** A ref to an element. */
    public static final class Address extends ValueNode {
        /** What the array's real element type must be, so that writes through the ref are safe; or null. */
        private final RuntimeType exactElement;

        @Child
        private ValueNode array;

        @Child
        private Indices indices;

        public Address(ValueNode array, Indices indices, RuntimeType exactElement) {
            super(Kind.OBJECT);
            this.array = array;
            this.indices = indices;
            this.exactElement = exactElement;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            ArrayObject target = (ArrayObject) array.objectOperand(frame);
            int position = indices.checked(frame, target);
            if (exactElement != null && target.type().element() != exactElement) {
                throw fail(Fault.ARRAY_TYPE_MISMATCH);
            }
            Program program = program();
            return program.mode().observed()
                    ? new Location(program.execution().stores(), target, position)
                    : new Ref.ToElement(target, position);
        }
    }

    /** The number of elements. */
    public static final class Length extends ValueNode {
        private final Width width;

        @Child
        private ValueNode array;

        public Length(RuntimeType element, ValueNode array) {
            super(Kind.INT);
            this.width = Width.of(element);
            this.array = array;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return executeInt(frame);
        }

        @Override
        public int executeInt(VirtualFrame frame) {
            return width.size(notNull(array.objectOperand(frame)));
        }
    }

    /** A 64-bit index or size as an int; one that does not fit becomes negative, and so is refused. */
    public static final class NarrowIndex extends ValueNode {
        @Child
        private ValueNode index;

        public NarrowIndex(ValueNode index) {
            super(Kind.INT);
            this.index = index;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return executeInt(frame);
        }

        @Override
        public int executeInt(VirtualFrame frame) {
            long wide = index.executeLong(frame);
            return wide == (int) wide ? (int) wide : -1;
        }
    }
}
