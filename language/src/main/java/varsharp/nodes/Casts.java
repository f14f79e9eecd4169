package varsharp.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.Arrays;
import varsharp.runtime.Box;
import varsharp.runtime.Kind;
import varsharp.runtime.RuntimeType;
import varsharp.symbols.SpecialType;

/** Conversions and tests that look at a value's type or change how it is carried. */
public final class Casts {
    private Casts() {}

    /** Carries the same value as another kind: a primitive as a nullable, or a nullable that has a value as itself. */
    public static final class Recarry extends ValueNode {
        @Child
        private ValueNode operand;

        public Recarry(Kind kind, ValueNode operand) {
            super(kind);
            this.operand = operand;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return operand.execute(frame);
        }
    }

    /** A nullable, or another value when it is empty. */
    public static final class OrElse extends ValueNode {
        @Child
        private ValueNode operand;

        @Child
        private ValueNode fallback;

        public OrElse(ValueNode operand, ValueNode fallback) {
            super(Kind.OBJECT);
            this.operand = operand;
            this.fallback = fallback;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object value = operand.execute(frame);
            return value != null ? value : fallback.execute(frame);
        }
    }

    /** A nullable that must have a value. */
    public static final class Present extends ValueNode {
        @Child
        private ValueNode operand;

        public Present(ValueNode operand) {
            super(Kind.OBJECT);
            this.operand = operand;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object value = operand.execute(frame);
            if (value == null) {
                throw fail(Fault.INVALID_OPERATION, "Nullable object must have a value.");
            }
            return value;
        }
    }

    /** Boxes a value, which it takes over. */
    public static final class MakeBox extends ValueNode {
        private final RuntimeType type;

        @Child
        private ValueNode operand;

        public MakeBox(RuntimeType type, ValueNode operand) {
            super(Kind.OBJECT);
            this.type = type;
            this.operand = operand;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            return new Box(type, operand.execute(frame));
        }
    }

    /** The inside of a box; a struct is not copied. An enum and its underlying type unbox as each other. */
    public static final class Unbox extends ValueNode {
        private final RuntimeType type;

        @Child
        private ValueNode operand;

        public Unbox(RuntimeType type, ValueNode operand) {
            super(type.kind());
            this.type = type;
            this.operand = operand;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object boxed = notNull(operand.execute(frame));
            if (boxed instanceof Box box
                    && (box.type() == type || (!type.isStruct() && box.type().special() == type.special()))) {
                return box.value();
            }
            profileThrow();
            throw fail(Fault.INVALID_CAST, refusal(program().types().typeOf(boxed), type));
        }
    }

    @TruffleBoundary
    private static String refusal(RuntimeType actual, RuntimeType wanted) {
        return "Unable to cast object of type '" + actual.name() + "' to type '" + wanted.name() + "'.";
    }

    /** Whether a reference that is not null has a type, with the answers for the first few types compiled in. */
    static final class Check extends CodeNode {
        private static final int MOST_CACHED = 6;

        private record Answer(RuntimeType type, boolean matches) {}

        private final RuntimeType target;

        @CompilationFinal(dimensions = 1)
        private Answer[] answers = new Answer[0];

        Check(RuntimeType target) {
            this.target = target;
        }

        @ExplodeLoop
        boolean matches(Object value) {
            if (target.special() == SpecialType.STRING && !target.isValueType()) {
                return value instanceof String;
            }
            RuntimeType actual = program().types().typeOf(value);
            if (target.isValueType()) {
                return actual == target;
            }
            Answer[] known = answers;
            for (Answer answer : known) {
                if (answer.type == actual) {
                    return answer.matches;
                }
            }
            if (known.length < MOST_CACHED) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                Answer[] grown = Arrays.copyOf(known, known.length + 1);
                grown[known.length] = new Answer(actual, actual.isSubtypeOf(target));
                answers = grown;
            }
            return actual.isSubtypeOf(target);
        }
    }

    /** Whether a reference is not null and has a type. */
    public static final class Is extends TestNode {
        @Child
        private ValueNode operand;

        @Child
        private Check check;

        public Is(RuntimeType type, ValueNode operand) {
            this.operand = operand;
            this.check = new Check(type);
        }

        @Override
        public boolean executeBoolean(VirtualFrame frame) {
            Object value = operand.execute(frame);
            return value != null && check.matches(value);
        }
    }

    /** An explicit reference conversion. */
    public static final class Downcast extends ValueNode {
        @Child
        private ValueNode operand;

        @Child
        private Check check;

        public Downcast(RuntimeType type, ValueNode operand) {
            super(Kind.OBJECT);
            this.operand = operand;
            this.check = new Check(type);
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object value = operand.execute(frame);
            if (value != null && !check.matches(value)) {
                profileThrow();
                throw fail(Fault.INVALID_CAST, refusal(program().types().typeOf(value), check.target));
            }
            return value;
        }
    }
}
