package varsharp.bound;

import java.util.List;
import varsharp.api.Span;
import varsharp.symbols.ArrayType;
import varsharp.symbols.Constant;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.VariableSymbol;

/**
 * A typed expression with every implicit step made explicit. Operands are evaluated in the order of the components.
 *
 * <p>A <em>temporary</em> is a {@link LocalSymbol} that the binder made up. It belongs to the node that names it, is
 * in no block, is always assigned, is never captured, and does not show in traces.
 */
public sealed interface Expr {
    Span span();

    TypeSymbol type();

    /**
     * Every constant expression, folded. A null constant of a nullable type is the empty value.
     *
     * @param isComputed whether it comes from an operator, such as {@code &} or {@code <}, that flow analysis does not
     *     look into
     */
    record Literal(Span span, TypeSymbol type, Constant constant, boolean isComputed) implements Expr {
        public Literal(Span span, TypeSymbol type, Constant constant) {
            this(span, type, constant, false);
        }
    }

    /** The all-bits-zero value: {@code default(T)}, or {@code new S()} without a constructor. */
    record Default(Span span, TypeSymbol type) implements Expr {}

    /** A local, a parameter or {@code this}; for a ref local or parameter, the storage that it names. */
    record Variable(Span span, TypeSymbol type, VariableSymbol variable) implements Expr {}

    /** The receiver is null for a static field. */
    record Field(Span span, TypeSymbol type, Expr receiver, FieldSymbol field) implements Expr {}

    /** Each index is an int, uint, long or ulong. */
    record Element(Span span, TypeSymbol type, Expr array, List<Expr> indices) implements Expr {}

    /** A property or indexer. A constructor's write to an auto-property without a setter is a {@link Field}. */
    record Property(
            Span span,
            TypeSymbol type,
            Expr receiver,
            PropertySymbol property,
            List<Argument> arguments,
            boolean viaBase)
            implements Expr {}

    /**
     * Also a delegate's {@code Invoke}, a user-defined operator, an event accessor, a local function (no receiver) and
     * a constructor initializer. A receiver of a value type or type parameter is not boxed: if it is a variable, the
     * method works on that variable.
     */
    record Call(
            Span span, TypeSymbol type, Expr receiver, MethodSymbol method, List<Argument> arguments, boolean viaBase)
            implements Expr {}

    /** The constructor is null for {@code new T()} on a type parameter. */
    record New(Span span, TypeSymbol type, MethodSymbol constructor, List<Argument> arguments) implements Expr {}

    /** One size for each dimension; the elements, if there is an initializer, in row-major order. */
    record NewArray(Span span, ArrayType type, List<Expr> sizes, List<Expr> elements, boolean isProgramData)
            implements Expr {
        public NewArray(Span span, ArrayType type, List<Expr> sizes, List<Expr> elements) {
            this(span, type, sizes, elements, false);
        }

        /** These constants as part of the program's image, which is there once and for the whole run. */
        public NewArray asProgramData() {
            return new NewArray(span, type, sizes, elements, true);
        }
    }

    /**
     * A method group as a delegate. A receiver of a value type is boxed already; with a static method, the receiver is
     * an extension method's first argument.
     *
     * @param isCached whether the type that holds this code makes only one such delegate
     */
    record NewDelegate(Span span, NamedType type, Expr receiver, MethodSymbol method, boolean viaBase, boolean isCached)
            implements Expr {}

    /** A lambda or anonymous method, converted to the delegate type. */
    record Lambda(Span span, NamedType type, Body function) implements Expr {}

    /** A value of a {@code ValueTuple} type, an element for each position, however many there are. */
    record Tuple(Span span, NamedType type, List<Expr> elements) implements Expr {}

    /** {@code _} as the target of an assignment or an out argument. */
    record Discard(Span span, TypeSymbol type) implements Expr {}

    /** The value of a struct variable, read so that a member works on a copy and leaves the variable as it is. */
    record DefensiveCopy(Span span, TypeSymbol type, Expr variable) implements Expr {}

    record Assign(Span span, TypeSymbol type, Expr target, Expr value) implements Expr {}

    /** {@code alias = ref target}, where the alias is a ref local, parameter or field. */
    record RefAssign(Span span, TypeSymbol type, Expr alias, Expr target) implements Expr {}

    /**
     * Compound assignment, {@code ++} and {@code --}: evaluates the target once, reads it into the temporary {@code
     * old}, then stores {@code value}, which uses that temporary.
     */
    record Update(Span span, TypeSymbol type, Expr target, LocalSymbol old, Expr value, boolean yieldsOld)
            implements Expr {}

    /** {@code ??=}. The value has the target's type; the result may have the underlying type of a nullable target. */
    record CoalesceAssign(Span span, TypeSymbol type, Expr target, Expr value) implements Expr {}

    /**
     * Evaluates the targets' receivers and indices, runs the steps, which fill the temporaries, then assigns each value
     * to its target. The result, null where it is not used, is computed last.
     */
    record Deconstruct(
            Span span,
            TypeSymbol type,
            List<Expr> targets,
            List<LocalSymbol> temporaries,
            List<Expr> steps,
            List<Expr> values,
            Expr result)
            implements Expr {}

    /**
     * Evaluates the body with a temporary holding the value: initializers, {@code with}, ranges and the like. With
     * {@code asReceiver}, a variable of a value type is aliased instead of copied, and a body that is a variable or a
     * property makes the whole one too.
     */
    record Let(Span span, TypeSymbol type, LocalSymbol temporary, Expr value, boolean asReceiver, Expr body)
            implements Expr {}

    /** Evaluates the effects, then the result. */
    record Sequence(Span span, TypeSymbol type, List<Expr> effects, Expr result) implements Expr {}

    /** A predefined operator on an int, uint, long, ulong, float, double, decimal or bool, or lifted over one. */
    record Unary(Span span, TypeSymbol type, UnaryOperator operator, Expr operand, boolean checked) implements Expr {}

    /**
     * A predefined operator. Both operands have one of the types of {@link Unary} (the count of a shift is an int), or
     * both have its nullable type, which lifts the operator. Enums are converted to their underlying type first.
     * Equality of any other types compares references; string and delegate operators are calls.
     */
    record Binary(Span span, TypeSymbol type, BinaryOperator operator, Expr left, Expr right, boolean checked)
            implements Expr {}

    /** {@code &&} or {@code ||} on bool. */
    record Logical(Span span, TypeSymbol type, boolean isAnd, Expr left, Expr right) implements Expr {}

    /** A whole chain of string {@code +}. The parts keep their own types, unboxed. */
    record Concat(Span span, TypeSymbol type, List<Expr> parts) implements Expr {}

    /** Whether a value of any type is null, or an empty nullable. */
    record IsNull(Span span, TypeSymbol type, Expr operand) implements Expr {}

    /** With {@code byRef}, both arms are variables and so is the result. */
    record Conditional(Span span, TypeSymbol type, Expr condition, Expr whenTrue, Expr whenFalse, boolean byRef)
            implements Expr {}

    /** {@code ??}. The temporary holds the left value, unwrapped if nullable; {@code present} converts it. */
    record Coalesce(Span span, TypeSymbol type, Expr left, LocalSymbol temporary, Expr present, Expr right)
            implements Expr {}

    /**
     * {@code ?.} and {@code ?[]}. The temporary holds the receiver, unwrapped if nullable. The access is the rest of
     * the chain; its type is this node's, or the underlying type of it.
     */
    record NullConditional(Span span, TypeSymbol type, Expr receiver, LocalSymbol temporary, Expr access)
            implements Expr {}

    /**
     * A predefined conversion, which follows from the two types once they are closed: identity, numeric, enum,
     * nullable, reference, boxing or unboxing. The result is never a variable. Tuple and user-defined conversions are
     * spelled out with other nodes.
     */
    record Convert(Span span, TypeSymbol type, Expr operand, boolean checked) implements Expr {}

    record As(Span span, TypeSymbol type, Expr operand) implements Expr {}

    /** Every {@code is}. The pattern tests the temporary {@code input}. */
    record Is(Span span, TypeSymbol type, Expr operand, LocalSymbol input, Pattern pattern) implements Expr {}

    /** {@code otherwise} throws when no arm matches. */
    record Switch(Span span, TypeSymbol type, Expr operand, LocalSymbol input, List<Arm> arms, Expr otherwise)
            implements Expr {}

    /** An arm is a scope for its locals. The guard may be null. */
    record Arm(Span span, List<LocalSymbol> locals, Pattern pattern, Expr guard, Expr value) {}

    /** With {@code isUnbound}, as in {@code typeof(List<>)}, no type arguments are substituted in the operand. */
    record TypeOf(Span span, TypeSymbol type, TypeSymbol operand, boolean isUnbound) implements Expr {}

    /** Takes the type that its context needs. */
    record Throw(Span span, TypeSymbol type, Expr exception) implements Expr {}

    /** {@code getAwaiter} holds the operand and fills the temporary, which the other two use. */
    record Await(Span span, TypeSymbol type, Expr getAwaiter, LocalSymbol awaiter, Expr isCompleted, Expr getResult)
            implements Expr {}

    /** Stands where an error was reported. The parts that did bind are kept for flow analysis. */
    record Invalid(Span span, TypeSymbol type, List<Expr> parts) implements Expr {}
}
