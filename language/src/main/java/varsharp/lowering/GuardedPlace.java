package varsharp.lowering;

import java.util.function.Supplier;
import varsharp.nodes.Blocks;
import varsharp.nodes.Sequences;
import varsharp.nodes.StepNode;
import varsharp.nodes.ValueNode;
import varsharp.runtime.RuntimeType;

/** A field whose accesses have a step beside them: a type's initialization, or the fence of a volatile field. */
record GuardedPlace(Place field, Supplier<StepNode> guard, boolean guardsBothSides) implements Place {
    @Override
    public RuntimeType type() {
        return field.type();
    }

    @Override
    public ValueNode read() {
        return guardsBothSides
                ? new Sequences.After(field.read(), guard.get())
                : new Sequences.Before(guard.get(), field.read());
    }

    @Override
    public StepNode write(ValueNode value) {
        StepNode write = field.write(new Sequences.After(value, guard.get()));
        return guardsBothSides ? new Blocks.Block(new StepNode[] {write, guard.get()}) : write;
    }

    @Override
    public ValueNode address(boolean writable) {
        return new Sequences.Before(guard.get(), field.address(writable));
    }
}
