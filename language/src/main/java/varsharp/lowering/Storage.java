package varsharp.lowering;

import java.util.function.Supplier;
import varsharp.nodes.Fields;
import varsharp.nodes.Frames;
import varsharp.nodes.StepNode;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Kind;
import varsharp.runtime.Slot;

/** Where a function keeps one value of its own: a frame slot, or a slot of its activation. Nobody observes it. */
interface Storage extends Supplier<ValueNode> {
    /** A new node that reads it. */
    @Override
    ValueNode get();

    StepNode set(ValueNode value);

    /** A slot of the Truffle frame. */
    record InFrame(Kind kind, int index) implements Storage {
        @Override
        public ValueNode get() {
            return new Frames.Read(kind, index);
        }

        @Override
        public StepNode set(ValueNode value) {
            return new Frames.Write(index, value);
        }
    }

    /** A slot of a record on the heap, which outlasts a suspension and which reachability can see. */
    record InRecord(Supplier<ValueNode> holder, Slot slot, ModeRules rules) implements Storage {
        @Override
        public ValueNode get() {
            return new Fields.Read(holder.get(), slot);
        }

        @Override
        public StepNode set(ValueNode value) {
            return rules.store(holder.get(), slot, value, null);
        }
    }
}
