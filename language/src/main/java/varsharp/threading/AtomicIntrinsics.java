package varsharp.threading;

import static varsharp.threading.ThreadingIntrinsics.threadsOf;

import java.util.function.LongBinaryOperator;
import varsharp.runtime.Extern;
import varsharp.runtime.Intrinsic;
import varsharp.runtime.Kind;
import varsharp.runtime.Program;
import varsharp.runtime.Ref;
import varsharp.runtime.RuntimeType;

/** The members of {@code Interlocked} and {@code Volatile}, for every type at once. */
final class AtomicIntrinsics {
    private AtomicIntrinsics() {}

    static Intrinsic find(Extern extern) {
        Program program = extern.program();
        if (extern.typeArguments().stream().anyMatch(type -> !fitsOneStep(type))) {
            return Intrinsic.of(() -> {
                throw program.execution()
                        .exceptions()
                        .raise(
                                "System.NotSupportedException",
                                "The specified type must be a reference type, a primitive type, or an enum type.");
            });
        }
        return switch (extern.name()) {
            case "Read" -> Intrinsic.of((Ref variable) -> threadsOf(program).read(variable));
            case "Write" ->
                Intrinsic.action(
                        (Ref variable, Object value) -> threadsOf(program).write(variable, value));
            case "Add" ->
                Intrinsic.of((Ref variable, Object value) ->
                        combine(update(program, variable, value, Long::sum), value, Long::sum));
            case "And" -> Intrinsic.of((Ref variable, Object mask) -> update(program, variable, mask, (a, b) -> a & b));
            case "Or" -> Intrinsic.of((Ref variable, Object mask) -> update(program, variable, mask, (a, b) -> a | b));
            case "Exchange" ->
                Intrinsic.of((Ref variable, Object value) ->
                        threadsOf(program).update(variable, old -> replace(old, value)));
            case "CompareExchange" ->
                Intrinsic.of((Ref variable, Object value, Object expected) ->
                        threadsOf(program).update(variable, old -> isSame(old, expected) ? replace(old, value) : old));
            case "MemoryBarrier" -> Intrinsic.action(() -> threadsOf(program).fence(Fence.FULL));
            case "ReadBarrier" -> Intrinsic.action(() -> threadsOf(program).fence(Fence.READ));
            case "WriteBarrier" -> Intrinsic.action(() -> threadsOf(program).fence(Fence.WRITE));
            default -> null;
        };
    }

    private static boolean fitsOneStep(RuntimeType type) {
        return !type.isValueType() || type.kind() != Kind.OBJECT;
    }

    private static Object update(Program program, Ref variable, Object operand, LongBinaryOperator operator) {
        return threadsOf(program).update(variable, old -> combine(old, operand, operator));
    }

    private static Object combine(Object left, Object right, LongBinaryOperator operator) {
        long result = operator.applyAsLong(((Number) left).longValue(), ((Number) right).longValue());
        return left instanceof Integer ? (Object) (int) result : (Object) result;
    }

    private static Object replace(Object old, Object value) {
        return isSame(old, value) ? old : value;
    }

    /** Primitives by their bits, and references by identity. */
    private static boolean isSame(Object left, Object right) {
        return (left instanceof Number || left instanceof Boolean) ? left.equals(right) : left == right;
    }
}
