package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import varsharp.runtime.Function;
import varsharp.runtime.GuestThread;
import varsharp.runtime.Kind;

/**
 * How a function that calls itself passes numbers. Graal cannot inline a whole recursion, and the calls that remain would
 * box each argument and the result. So those go through the thread's registers, one for each position, and only objects
 * go in the call's array. Nothing runs between the writing of a register and its reading.
 */
public final class Registers {
    private static final int RESULT = 0;

    /** The array of a call whose only object is the missing receiver. */
    private static final Object[] NO_OBJECTS = {null};

    private Registers() {}

    private static GuestThread threadOf(CodeNode node) {
        return node.program().execution().currentThread();
    }

    /** A call of a function that reads its numbers with {@link Read} and returns one with {@link Return}. */
    public static ValueNode call(
            Kind result, List<Kind> kinds, Function function, ValueNode[] arguments, boolean checksReceiver) {
        ValueNode call = new Call(kinds, function, arguments, checksReceiver);
        return result == Kind.OBJECT
                ? call
                : new Sequences.Before(new Sequences.Discard(call), new Read(result, RESULT));
    }

    /** The callee's nodes for arguments of these kinds. */
    public static List<ValueNode> arguments(List<Kind> kinds) {
        List<ValueNode> arguments = new ArrayList<>();
        int objects = 0;
        for (Kind kind : kinds) {
            arguments.add(
                    kind == Kind.OBJECT ? new Frames.Argument(kind, objects++) : new Read(kind, arguments.size()));
        }
        return arguments;
    }

    /** The callee's node for its result. */
    public static ValueNode result(ValueNode value) {
        return value.kind == Kind.OBJECT ? value : new Return(value);
    }

    private static long bitsOf(Kind kind, ValueNode number, VirtualFrame frame) {
        if (kind == Kind.INT) {
            return number.intOperand(frame);
        }
        return switch (kind) {
            case BOOLEAN -> number.executeBoolean(frame) ? 1 : 0;
            case LONG -> number.executeLong(frame);
            case FLOAT -> Float.floatToRawIntBits(number.executeFloat(frame));
            case DOUBLE -> Double.doubleToRawLongBits(number.executeDouble(frame));
            case INT, OBJECT -> throw CompilerDirectives.shouldNotReachHere();
        };
    }

    private static void write(GuestThread thread, int register, Kind kind, long bits) {
        if (kind == Kind.INT) {
            thread.narrowRegisters[register] = (int) bits;
        } else {
            thread.wideRegisters[register] = bits;
        }
    }

    private static final class Call extends Calls.Direct {
        private final int objectCount;
        private final boolean hasNoObjects;

        @CompilationFinal(dimensions = 1)
        private final Kind[] kinds;

        Call(List<Kind> kinds, Function function, ValueNode[] arguments, boolean checksReceiver) {
            super(Kind.OBJECT, function, arguments, checksReceiver);
            this.kinds = kinds.toArray(new Kind[0]);
            this.objectCount = Collections.frequency(kinds, Kind.OBJECT);
            this.hasNoObjects = objectCount == 1 && isNothing(arguments[0]);
        }

        private static boolean isNothing(ValueNode argument) {
            return argument instanceof Constants.Literal literal && literal.value() == null;
        }

        @Override
        Object[] evaluate(VirtualFrame frame) {
            Object[] objects = hasNoObjects ? NO_OBJECTS : new Object[objectCount];
            pass(frame, hasNoObjects ? 1 : 0, objects, 0);
            return objects;
        }

        /** Writes the registers on the way back, since a later argument may make such a call too. */
        private void pass(VirtualFrame frame, int position, Object[] objects, int filled) {
            if (position == arguments.length) {
                return;
            }
            ValueNode argument = arguments[position];
            if (kinds[position] == Kind.OBJECT) {
                objects[filled] = argument.execute(frame);
                pass(frame, position + 1, objects, filled + 1);
            } else {
                long bits = bitsOf(kinds[position], argument, frame);
                pass(frame, position + 1, objects, filled);
                write(threadOf(this), position, kinds[position], bits);
            }
        }
    }

    private static final class Return extends ValueNode {
        @Child
        private ValueNode value;

        Return(ValueNode value) {
            super(Kind.OBJECT);
            this.value = value;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            write(threadOf(this), RESULT, value.kind, bitsOf(value.kind, value, frame));
            return null;
        }
    }

    private static final class Read extends ValueNode {
        private final int register;

        Read(Kind kind, int register) {
            super(kind);
            this.register = register;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return executeBoxed(frame);
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            return executeLong(frame) != 0;
        }

        @Override
        public int executeInt(VirtualFrame frame) {
            return threadOf(this).narrowRegisters[register];
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return threadOf(this).wideRegisters[register];
        }

        @Override
        public float executeFloat(VirtualFrame frame) {
            return Float.intBitsToFloat((int) executeLong(frame));
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            return Double.longBitsToDouble(executeLong(frame));
        }
    }
}
