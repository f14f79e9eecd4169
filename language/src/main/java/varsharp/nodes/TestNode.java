package varsharp.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import varsharp.runtime.Kind;

/** An expression of type bool. */
public abstract class TestNode extends ValueNode {
    TestNode() {
        super(Kind.BOOLEAN);
    }

    @Override
    public final Object execute(VirtualFrame frame) {
        return executeBoolean(frame);
    }

    @Override
    public abstract boolean executeBoolean(VirtualFrame frame);
}
