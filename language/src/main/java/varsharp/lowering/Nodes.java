package varsharp.lowering;

import varsharp.bound.BinaryOperator;
import varsharp.nodes.Blocks;
import varsharp.nodes.Casts;
import varsharp.nodes.Constants;
import varsharp.nodes.Frames;
import varsharp.nodes.StepNode;
import varsharp.nodes.Structs;
import varsharp.nodes.Tests;
import varsharp.nodes.ValueNode;
import varsharp.runtime.Kind;
import varsharp.runtime.RuntimeType;

/** Small trees that need nothing of the function they go into. */
final class Nodes {
    private Nodes() {}

    static ValueNode nothing() {
        return new Constants.Literal(Kind.OBJECT, null);
    }

    static ValueNode[] noArguments() {
        return new ValueNode[] {nothing()};
    }

    static ValueNode truth(boolean value) {
        return new Constants.Literal(Kind.BOOLEAN, value);
    }

    static ValueNode integer(int value) {
        return new Constants.Literal(Kind.INT, value);
    }

    static StepNode noStep() {
        return new Blocks.Jump(null, StepNode.NORMAL);
    }

    /** Whether evaluating the node does nothing but give a value. */
    static boolean isPlain(ValueNode node) {
        return node instanceof Frames.Read || node instanceof Constants.Literal;
    }

    static ValueNode not(ValueNode test) {
        return test instanceof Constants.Literal known ? truth(!(Boolean) known.value()) : new Tests.Not(test);
    }

    static ValueNode isNotNull(ValueNode reference) {
        return new Tests.Not(new Tests.IsNull(reference));
    }

    static ValueNode compare(BinaryOperator operator, ValueNode left, int right) {
        return Tests.compare(operator, false, left, integer(right));
    }

    static ValueNode defaultValue(RuntimeType type) {
        return type.isStruct()
                ? new Structs.Allocate(type.layout())
                : new Constants.Literal(type.kind(), type.defaultValue());
    }

    /** A value as a nullable, which takes over a struct. */
    static ValueNode wrap(ValueNode value) {
        return value.kind() == Kind.OBJECT ? value : new Casts.Recarry(Kind.OBJECT, value);
    }

    /** The value of a nullable that has one. Nullables share their struct, so it is copied on the way out. */
    static ValueNode unwrap(ValueNode nullable, RuntimeType underlying) {
        return underlying.kind() == Kind.OBJECT
                ? copy(nullable, underlying)
                : new Casts.Recarry(underlying.kind(), nullable);
    }

    static ValueNode copy(ValueNode value, RuntimeType type) {
        return type.isStruct() ? new Structs.Copy(type.layout(), value) : value;
    }
}
