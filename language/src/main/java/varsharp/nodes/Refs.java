package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Kind;
import varsharp.runtime.Ref;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.runtime.Width;

/** Variables reached through a {@link Ref}, in a program that is not observed. */
public final class Refs {
    private Refs() {}

    /** A new cell for a local that is passed by reference. */
    public static final class NewCell extends ValueNode {
        private final Kind content;

        public NewCell(Kind content) {
            super(Kind.OBJECT);
            this.content = content;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return new Ref.Cell(content);
        }
    }

    /** Remembers which sorts of ref one access has met, so that only those are compiled. */
    static final class Profile extends Node {
        private static final int MOST_SLOTS = 4;

        final Width width;

        @CompilationFinal
        private boolean sawCell;

        @CompilationFinal
        private boolean sawElement;

        @CompilationFinal
        private boolean sawMore;

        @CompilationFinal(dimensions = 1)
        private Slot[] slots = new Slot[0];

        Profile(RuntimeType type) {
            this.width = Width.of(type);
        }

        boolean isCell(Object ref) {
            return sawCell && ref instanceof Ref.Cell;
        }

        boolean isElement(Object ref) {
            return sawElement && ref instanceof Ref.ToElement;
        }

        @ExplodeLoop
        Object readOther(Object ref) {
            for (Slot slot : slots) {
                if (ref instanceof Ref.ToField field && field.slot == slot) {
                    return slot.get(field.holder);
                }
            }
            return learn(ref).get();
        }

        @ExplodeLoop
        void writeOther(Object ref, Object value) {
            for (Slot slot : slots) {
                if (ref instanceof Ref.ToField field && field.slot == slot) {
                    slot.set(field.holder, value);
                    return;
                }
            }
            learn(ref).set(value);
        }

        private Ref learn(Object ref) {
            if (sawMore && ref instanceof Ref.ToField field) {
                return field;
            }
            CompilerDirectives.transferToInterpreterAndInvalidate();
            Slot[] known = slots;
            if (ref instanceof Ref.ToField field && known.length < MOST_SLOTS) {
                Slot[] grown = Arrays.copyOf(known, known.length + 1);
                grown[known.length] = field.slot;
                slots = grown;
            } else {
                sawCell |= ref instanceof Ref.Cell;
                sawElement |= ref instanceof Ref.ToElement;
                sawMore |= ref instanceof Ref.ToField;
            }
            return (Ref) ref;
        }
    }

    /** Reads through a ref. */
    public static final class Read extends ValueNode {
        @Child
        private ValueNode address;

        @Child
        private Profile profile;

        public Read(RuntimeType type, ValueNode address) {
            super(type.kind());
            this.address = address;
            this.profile = new Profile(type);
        }

        @Override
        public Object execute(VirtualFrame frame) {
            if (kind != Kind.OBJECT) {
                return executeBoxed(frame);
            }
            Object ref = address.objectOperand(frame);
            if (profile.isCell(ref)) {
                return ((Ref.Cell) ref).object;
            }
            return profile.isElement(ref)
                    ? ((ArrayObject.References) array(ref)).data[index(ref)]
                    : profile.readOther(variable(ref));
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            Object ref = address.objectOperand(frame);
            if (profile.isCell(ref)) {
                return ((Ref.Cell) ref).bits != 0;
            }
            return profile.isElement(ref)
                    ? ((ArrayObject.Booleans) array(ref)).data[index(ref)]
                    : (boolean) profile.readOther(variable(ref));
        }

        @Override
        public int executeInt(VirtualFrame frame) {
            Object ref = address.objectOperand(frame);
            if (profile.isCell(ref)) {
                return ((Ref.Cell) ref).narrow;
            }
            return profile.isElement(ref)
                    ? profile.width.readInt(array(ref), index(ref))
                    : (int) profile.readOther(variable(ref));
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            Object ref = address.objectOperand(frame);
            if (profile.isCell(ref)) {
                return ((Ref.Cell) ref).bits;
            }
            return profile.isElement(ref)
                    ? ((ArrayObject.Longs) array(ref)).data[index(ref)]
                    : (long) profile.readOther(variable(ref));
        }

        @Override
        public float executeFloat(VirtualFrame frame) {
            Object ref = address.objectOperand(frame);
            if (profile.isCell(ref)) {
                return Float.intBitsToFloat((int) ((Ref.Cell) ref).bits);
            }
            return profile.isElement(ref)
                    ? ((ArrayObject.Floats) array(ref)).data[index(ref)]
                    : (float) profile.readOther(variable(ref));
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            Object ref = address.objectOperand(frame);
            if (profile.isCell(ref)) {
                return Double.longBitsToDouble(((Ref.Cell) ref).bits);
            }
            return profile.isElement(ref)
                    ? ((ArrayObject.Doubles) array(ref)).data[index(ref)]
                    : (double) profile.readOther(variable(ref));
        }
    }

    /** Writes through a ref. */
    public static final class Write extends StepNode {
        @Child
        private ValueNode address;

        @Child
        private ValueNode value;

        @Child
        private Profile profile;

        public Write(RuntimeType type, ValueNode address, ValueNode value) {
            this.address = address;
            this.value = value;
            this.profile = new Profile(type);
        }

        @Override
        public int execute(VirtualFrame frame) {
            Object ref = address.objectOperand(frame);
            switch (value.kind) {
                case BOOLEAN -> writeBoolean(ref, value.executeBoolean(frame));
                case INT -> writeInt(ref, value.intOperand(frame));
                case LONG -> writeLong(ref, value.executeLong(frame));
                case FLOAT -> writeFloat(ref, value.executeFloat(frame));
                case DOUBLE -> writeDouble(ref, value.executeDouble(frame));
                case OBJECT -> writeObject(ref, value.execute(frame));
            }
            return NORMAL;
        }

        private void writeBoolean(Object ref, boolean stored) {
            if (profile.isCell(ref)) {
                ((Ref.Cell) ref).bits = stored ? 1 : 0;
            } else if (profile.isElement(ref)) {
                ((ArrayObject.Booleans) array(ref)).data[index(ref)] = stored;
            } else {
                profile.writeOther(variable(ref), stored);
            }
        }

        private void writeInt(Object ref, int stored) {
            if (profile.isCell(ref)) {
                ((Ref.Cell) ref).narrow = stored;
            } else if (profile.isElement(ref)) {
                profile.width.writeInt(array(ref), index(ref), stored);
            } else {
                profile.writeOther(variable(ref), stored);
            }
        }

        private void writeLong(Object ref, long stored) {
            if (profile.isCell(ref)) {
                ((Ref.Cell) ref).bits = stored;
            } else if (profile.isElement(ref)) {
                ((ArrayObject.Longs) array(ref)).data[index(ref)] = stored;
            } else {
                profile.writeOther(variable(ref), stored);
            }
        }

        private void writeFloat(Object ref, float stored) {
            if (profile.isCell(ref)) {
                ((Ref.Cell) ref).bits = Float.floatToRawIntBits(stored);
            } else if (profile.isElement(ref)) {
                ((ArrayObject.Floats) array(ref)).data[index(ref)] = stored;
            } else {
                profile.writeOther(variable(ref), stored);
            }
        }

        private void writeDouble(Object ref, double stored) {
            if (profile.isCell(ref)) {
                ((Ref.Cell) ref).bits = Double.doubleToRawLongBits(stored);
            } else if (profile.isElement(ref)) {
                ((ArrayObject.Doubles) array(ref)).data[index(ref)] = stored;
            } else {
                profile.writeOther(variable(ref), stored);
            }
        }

        private void writeObject(Object ref, Object stored) {
            if (profile.isCell(ref)) {
                ((Ref.Cell) ref).object = stored;
            } else if (profile.isElement(ref)) {
                ((ArrayObject.References) array(ref)).data[index(ref)] = stored;
            } else {
                profile.writeOther(variable(ref), stored);
            }
        }
    }

    private static ArrayObject array(Object ref) {
        return ((Ref.ToElement) ref).array;
    }

    private static int index(Object ref) {
        return ((Ref.ToElement) ref).index;
    }
}
