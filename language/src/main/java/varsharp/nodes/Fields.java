package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.staticobject.StaticProperty;
import java.lang.invoke.VarHandle;
import varsharp.runtime.Execution;
import varsharp.runtime.Kind;
import varsharp.runtime.Location;
import varsharp.runtime.Program;
import varsharp.runtime.Ref;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;
import varsharp.runtime.StaticsLayout;
import varsharp.runtime.Thrown;

/** Variables in the slots of an object, a struct, a closure or a set of statics. */
public final class Fields {
    private Fields() {}

    /** Reads a slot. A struct is not copied. */
    public static final class Read extends ValueNode {
        private final Slot slot;

        @Child
        private ValueNode holder;

        public Read(ValueNode holder, Slot slot) {
            super(slot.kind());
            this.holder = holder;
            this.slot = slot;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return kind == Kind.OBJECT ? object(frame) : slot.get(notNull(holder.objectOperand(frame)));
        }

        Object object(VirtualFrame frame) {
            return slot.getObject(notNull(holder.objectOperand(frame)));
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            return slot.getBoolean(notNull(holder.objectOperand(frame)));
        }

        @Override
        public int executeInt(VirtualFrame frame) {
            return slot.getInt(notNull(holder.objectOperand(frame)));
        }

        @Override
        public long executeLong(VirtualFrame frame) {
            return slot.getLong(notNull(holder.objectOperand(frame)));
        }

        @Override
        public float executeFloat(VirtualFrame frame) {
            return slot.getFloat(notNull(holder.objectOperand(frame)));
        }

        @Override
        public double executeDouble(VirtualFrame frame) {
            return slot.getDouble(notNull(holder.objectOperand(frame)));
        }
    }

    /** Writes a slot. As in .NET, the value is computed before a null holder is noticed. */
    public static final class Write extends StepNode {
        private final Slot slot;

        @Child
        private ValueNode holder;

        @Child
        private ValueNode value;

        public Write(ValueNode holder, Slot slot, ValueNode value) {
            this.holder = holder;
            this.slot = slot;
            this.value = value;
        }

        @Override
        public int execute(VirtualFrame frame) {
            Object target = holder.objectOperand(frame);
            StaticProperty property = slot.property();
            if (property != null && slot.kind() == Kind.INT) {
                int stored = value.intOperand(frame);
                property.setInt(notNull(target), stored);
            } else if (property != null && slot.kind() == Kind.LONG) {
                long stored = value.executeLong(frame);
                property.setLong(notNull(target), stored);
            } else if (property != null && slot.kind() == Kind.DOUBLE) {
                double stored = value.executeDouble(frame);
                property.setDouble(notNull(target), stored);
            } else {
                Object stored = value.execute(frame);
                slot.set(notNull(target), stored);
            }
            return NORMAL;
        }
    }

    /** A ref to a slot. */
    public static final class Address extends ValueNode {
        private final Slot slot;

        @Child
        private ValueNode holder;

        public Address(ValueNode holder, Slot slot) {
            super(Kind.OBJECT);
            this.holder = holder;
            this.slot = slot;
        }

        Object holder(VirtualFrame frame) {
            return notNull(holder.objectOperand(frame));
        }

        int index() {
            return slot.index();
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object target = holder(frame);
            return slot.property() == null
                    ? new Location(program().execution().stores(), (Slots) target, slot.index())
                    : new Ref.ToField(target, slot);
        }
    }

    /** Keeps accesses on each side of a volatile one. */
    public static final class Fence extends StepNode {
        public Fence() {}

        @Override
        public int execute(VirtualFrame frame) {
            VarHandle.fullFence();
            return NORMAL;
        }
    }

    /** Initializes a type when that is due. Once it is done, the check compiles to nothing. */
    public static final class Initialize extends StepNode {
        private final StaticsLayout layout;

        @CompilationFinal
        private boolean ready;

        public Initialize(StaticsLayout layout) {
            this.layout = layout;
        }

        @Override
        public int execute(VirtualFrame frame) {
            if (!ready) {
                Program program = program();
                if (ensureInitialized(program) && !program.mode().observed()) {
                    CompilerDirectives.transferToInterpreterAndInvalidate();
                    ready = true;
                }
            }
            return NORMAL;
        }

        private boolean ensureInitialized(Program program) {
            try {
                return program.execution().statics().ensureInitialized(layout);
            } catch (Thrown failure) {
                profileThrow();
                throw failure.passing(this);
            }
        }
    }

    /** The record that holds a type's statics in this execution, or its thread statics on this thread. */
    public static final class StaticHolder extends ValueNode {
        private final StaticsLayout layout;
        private final boolean perThread;

        public StaticHolder(StaticsLayout layout, boolean perThread) {
            super(Kind.OBJECT);
            this.layout = layout;
            this.perThread = perThread;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Execution execution = program().execution();
            return perThread
                    ? execution.statics().ofThisThread(layout)
                    : execution.statics().of(layout).storage();
        }
    }
}
