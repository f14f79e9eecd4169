package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import varsharp.runtime.Kind;

/**
 * An expression. Types are static, so a parent calls the one method that fits this node's {@link Kind}, or {@link
 * #execute} to have a primitive boxed.
 */
public abstract class ValueNode extends CodeNode {
    static final int COMPUTED = -1;
    static final int LITERAL = -2;

    final Kind kind;

    /** The frame slot that this node only reads, or one of the constants above. */
    final int source;

    ValueNode(Kind kind) {
        this(kind, COMPUTED);
    }

    ValueNode(Kind kind, int source) {
        this.kind = kind;
        this.source = source;
    }

    public final Kind kind() {
        return kind;
    }

    public abstract Object execute(VirtualFrame frame);

    public boolean executeBoolean(VirtualFrame frame) {
        return (boolean) execute(frame);
    }

    public int executeInt(VirtualFrame frame) {
        return (int) execute(frame);
    }

    public long executeLong(VirtualFrame frame) {
        return (long) execute(frame);
    }

    public float executeFloat(VirtualFrame frame) {
        return (float) execute(frame);
    }

    public double executeDouble(VirtualFrame frame) {
        return (double) execute(frame);
    }

    /** {@link #executeInt}, sparing the interpreter a virtual call for the commonest operands. */
    final int intOperand(VirtualFrame frame) {
        if (source >= 0) {
            return frame.getIntStatic(source);
        }
        return source == LITERAL ? ((Constants.Literal) this).executeInt(frame) : executeInt(frame);
    }

    /** Likewise for {@link #execute} of a node whose kind is {@code OBJECT}. */
    final Object objectOperand(VirtualFrame frame) {
        if (source >= 0) {
            return frame.getObjectStatic(source);
        }
        // An observed program reaches each variable through a field of its activation.
        return CompilerDirectives.inInterpreter() && this instanceof Fields.Read field
                ? field.object(frame)
                : execute(frame);
    }

    /** For nodes of any kind that override all the typed methods: {@link #execute} of a primitive. */
    final Object executeBoxed(VirtualFrame frame) {
        if (kind == Kind.INT) {
            return executeInt(frame);
        }
        return switch (kind) {
            case BOOLEAN -> executeBoolean(frame);
            case LONG -> executeLong(frame);
            case FLOAT -> executeFloat(frame);
            case DOUBLE -> executeDouble(frame);
            case INT, OBJECT -> throw CompilerDirectives.shouldNotReachHere();
        };
    }
}
