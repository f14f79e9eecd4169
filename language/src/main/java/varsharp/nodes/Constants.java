package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import varsharp.runtime.Kind;
import varsharp.runtime.RuntimeType;

/** Expressions that need no operand. */
public final class Constants {
    private Constants() {}

    /** A value that is known when the node is built. */
    public static final class Literal extends ValueNode {
        private final Object value;

        public Literal(Kind kind, Object value) {
            super(kind, LITERAL);
            this.value = value;
        }

        public Object value() {
            return value;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return value;
        }

        @Override
        public int executeInt(VirtualFrame frame) {
            return (int) value;
        }
    }

    /** Evaluates its operand once and is a constant from then on. Threads that race may each evaluate it. */
    public static final class Once extends ValueNode {
        @Child
        private ValueNode operand;

        @CompilationFinal
        private Object value;

        public Once(ValueNode operand) {
            super(Kind.OBJECT);
            this.operand = operand;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            if (value == null) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                value = operand.execute(frame);
            }
            return value;
        }
    }

    /** {@code typeof}. */
    public static final class TypeObject extends ValueNode {
        private final RuntimeType type;

        public TypeObject(RuntimeType type) {
            super(Kind.OBJECT);
            this.type = type;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return program().execution().identities().typeObject(type);
        }
    }
}
