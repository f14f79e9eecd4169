package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import varsharp.runtime.Kind;

/** Variables in the frame: a plain local is a static slot. */
public final class Frames {
    private Frames() {}

    /** Keeps dead values out of compiled code's state. */
    @ExplodeLoop
    static void forget(VirtualFrame frame, int firstSlot, int endSlot) {
        if (CompilerDirectives.inCompiledCode()) {
            for (int slot = firstSlot; slot < endSlot; slot++) {
                frame.clearStatic(slot);
            }
        }
    }

    /** False for a step that only helps the JIT, while the interpreter is running. */
    static boolean isNeeded(StepNode step) {
        return CompilerDirectives.inCompiledCode() || !(step instanceof Clear);
    }

    /** An argument of the call; 0 is the receiver or the closure. */
    public static final class Argument extends ValueNode {
        private final int index;

        public Argument(Kind kind, int index) {
            super(kind);
            this.index = index;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return frame.getArguments()[index];
        }

        @Override
        public int executeInt(VirtualFrame frame) {
            return exactly(frame, Integer.class);
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return exactly(frame, Long.class);
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            return exactly(frame, Double.class);
        }

        /** Compiles to less than a cast, which lets null through. */
        private <T> T exactly(VirtualFrame frame, Class<T> box) {
            Object value = frame.getArguments()[index];
            if (value.getClass() != box) {
                throw CompilerDirectives.shouldNotReachHere();
            }
            return box.cast(value);
        }
    }

    /** Reads a slot. */
    public static final class Read extends ValueNode {
        public Read(Kind kind, int slot) {
            super(kind, slot);
        }

        public int slot() {
            return source;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return kind == Kind.OBJECT ? frame.getObjectStatic(source) : executeBoxed(frame);
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            return frame.getBooleanStatic(source);
        }

        @Override
        public int executeInt(VirtualFrame frame) {
            return frame.getIntStatic(source);
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return frame.getLongStatic(source);
        }

        @Override
        public float executeFloat(VirtualFrame frame) {
            return frame.getFloatStatic(source);
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            return frame.getDoubleStatic(source);
        }
    }

    /** Gives a value, after which some slots are dead. */
    public static ValueNode lastUse(ValueNode value, int firstSlot, int endSlot) {
        return new Sequences.After(value, new Forget(firstSlot, endSlot));
    }

    private static final class Forget extends StepNode {
        private final int firstSlot;
        private final int endSlot;

        Forget(int firstSlot, int endSlot) {
            this.firstSlot = firstSlot;
            this.endSlot = endSlot;
        }

        @Override
        public int execute(VirtualFrame frame) {
            forget(frame, firstSlot, endSlot);
            return NORMAL;
        }
    }

    /** Writes a slot. */
    public static final class Write extends StepNode {
        private final int slot;

        @Child
        private ValueNode value;

        public Write(int slot, ValueNode value) {
            this.slot = slot;
            this.value = value;
        }

        int slot() {
            return slot;
        }

        Kind kind() {
            return value.kind;
        }

        @Override
        public int execute(VirtualFrame frame) {
            Kind kind = value.kind;
            if (kind == Kind.INT) {
                frame.setIntStatic(slot, value.intOperand(frame));
            } else if (kind == Kind.OBJECT) {
                frame.setObjectStatic(slot, value.objectOperand(frame));
            } else if (kind == Kind.LONG) {
                frame.setLongStatic(slot, value.executeLong(frame));
            } else if (kind == Kind.DOUBLE) {
                frame.setDoubleStatic(slot, value.executeDouble(frame));
            } else if (kind == Kind.BOOLEAN) {
                frame.setBooleanStatic(slot, value.executeBoolean(frame));
            } else {
                frame.setFloatStatic(slot, value.executeFloat(frame));
            }
            return NORMAL;
        }
    }

    /** Empties slots that are dead, or escape analysis would have to keep their objects where paths merge. */
    public static final class Clear extends StepNode {
        @CompilationFinal(dimensions = 1)
        private final int[] slots;

        public Clear(int[] slots) {
            this.slots = slots;
        }

        @Override
        @ExplodeLoop
        public int execute(VirtualFrame frame) {
            for (int slot : slots) {
                frame.setObjectStatic(slot, null);
            }
            return NORMAL;
        }
    }
}
