package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import varsharp.api.Span;
import varsharp.runtime.ArrayObject;
import varsharp.runtime.Container;
import varsharp.runtime.Execution;
import varsharp.runtime.Kind;
import varsharp.runtime.Location;
import varsharp.runtime.RuntimeType;
import varsharp.runtime.Slot;
import varsharp.runtime.Slots;

/** The one family of nodes through which an observed program reads and writes its variables. */
public final class ObservedAccess {
    private ObservedAccess() {}

    private static Location alias(ValueNode via, VirtualFrame frame) {
        return via instanceof Constants.Literal ? null : (Location) via.execute(frame);
    }

    /** Reads the variable that an address names: a {@link Location}, or a struct's own storage. */
    public static final class Read extends ValueNode {
        private final Span span;

        @Child
        private ValueNode address;

        @Child
        private ValueNode via;

        /** {@code via} gives the location of the ref variable on the way to it, or null. */
        public Read(Kind kind, ValueNode address, ValueNode via, Span span) {
            super(kind);
            this.address = address;
            this.via = via;
            this.span = span;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            if (address instanceof Fields.Address field) {
                // Most accesses are of this sort, and need no location.
                Slots holder = (Slots) field.holder(frame);
                return read(program().execution(), holder, field.index(), alias(via, frame));
            }
            Object target = variable(address.execute(frame));
            Execution execution = program().execution();
            if (target instanceof Location location) {
                return read(execution, location.container(), location.slot(), alias(via, frame));
            }
            return readStruct(execution, (Slots) target, alias(via, frame));
        }

        @TruffleBoundary
        private Object readStruct(Execution execution, Slots struct, Location alias) {
            return struct.owner() == null
                    ? struct.layout().copy(struct)
                    : read(execution, struct.owner(), struct.ownerSlot(), alias);
        }

        @TruffleBoundary
        private Object read(Execution execution, Container container, int slot, Location alias) {
            Object value = execution.memory().read(execution, container, slot, span);
            execution.observer().read(container, slot, value, alias, span);
            return value;
        }
    }

    /** Writes the variable that an address names. */
    public static final class Write extends StepNode {
        private final Span span;
        private final boolean inLibrary;

        @Child
        private ValueNode address;

        @Child
        private ValueNode value;

        @Child
        private ValueNode via;

        @Child
        private Elements.StoreCheck storeCheck;

        /** {@code covariantElement} is the static type of an element whose array may be of a derived type, or null. */
        public Write(ValueNode address, ValueNode value, ValueNode via, RuntimeType covariantElement, Span span) {
            this.address = address;
            this.value = value;
            this.via = via;
            this.storeCheck = covariantElement == null ? null : new Elements.StoreCheck(covariantElement);
            this.inLibrary = span != null && span.file().isLibrary();
            this.span = span;
        }

        @Override
        public int execute(VirtualFrame frame) {
            Object stored = value.execute(frame);
            if (address instanceof Fields.Address field) {
                Slots holder = (Slots) field.holder(frame);
                write(program().execution(), holder, field.index(), stored, alias(via, frame));
                return NORMAL;
            }
            Object target = variable(address.execute(frame));
            Execution execution = program().execution();
            if (target instanceof Location location) {
                if (storeCheck != null) {
                    storeCheck.check((ArrayObject) location.container(), stored);
                }
                write(execution, location.container(), location.slot(), stored, alias(via, frame));
            } else {
                writeStruct(execution, (Slots) target, (Slots) stored, alias(via, frame));
            }
            return NORMAL;
        }

        @TruffleBoundary
        private void writeStruct(Execution execution, Slots struct, Slots stored, Location alias) {
            if (struct.owner() == null) {
                execution.stores().storeFields(struct, stored);
            } else {
                write(execution, struct.owner(), struct.ownerSlot(), stored, alias);
            }
        }

        @TruffleBoundary
        private void write(Execution execution, Container container, int slot, Object stored, Location alias) {
            if (inLibrary) {
                execution.observer().beforeLibraryWrite(container, slot);
            }
            execution.memory().write(execution, container, slot, stored, span);
            execution.observer().write(container, slot, stored, alias, span);
        }
    }

    /** Writes a slot that is no variable of the program, or rebinds a ref, so that reachability sees the change. */
    public static final class Store extends StepNode {
        private final Slot slot;
        private final Span rebinding;

        @Child
        private ValueNode holder;

        @Child
        private ValueNode value;

        public Store(ValueNode holder, Slot slot, ValueNode value, Span rebinding) {
            this.holder = holder;
            this.slot = slot;
            this.value = value;
            this.rebinding = rebinding;
        }

        @Override
        public int execute(VirtualFrame frame) {
            Object stored = value.execute(frame);
            store(program().execution(), (Slots) holder.objectOperand(frame), stored);
            return NORMAL;
        }

        @TruffleBoundary
        private void store(Execution execution, Slots target, Object stored) {
            if (target.get(slot.index()) != stored) {
                execution.stores().store(target, slot.index(), stored);
            }
            if (rebinding != null) {
                execution.observer().bind(target, slot.index(), rebinding);
            }
        }
    }
}
