package varsharp.lowering;

import varsharp.nodes.StepNode;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Ref;
import varsharp.runtime.RuntimeType;

/** Something that can be read and assigned. Each call builds new nodes. */
interface Place {
    RuntimeType type();

    /** The value; a struct is copied. */
    ValueNode read();

    StepNode write(ValueNode value);

    /** A ref to it: a {@link Ref}, or for a struct its own storage. */
    ValueNode address(boolean writable);

    /** The location of the ref variable through which it is reached, or a null. */
    default ValueNode via() {
        return Nodes.nothing();
    }
}
