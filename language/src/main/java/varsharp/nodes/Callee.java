package varsharp.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.Node;

/** A function that a call has reached. */
class Callee extends Node {
    @Child
    private DirectCallNode inlinable;

    /** Not final, since Graal may inline any target that is a constant. */
    @SuppressWarnings("FieldCanBeFinal")
    private CallTarget opaque;

    Callee(CallTarget target) {
        inlinable = DirectCallNode.create(target);
        opaque = target;
    }

    final Object call(Object[] values, boolean outOfLine) {
        return outOfLine ? opaque.call(this, values) : inlinable.call(values);
    }
}
