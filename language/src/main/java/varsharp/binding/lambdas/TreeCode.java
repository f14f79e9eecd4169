package varsharp.binding.lambdas;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import varsharp.api.Span;
import varsharp.binding.context.BoundNodes;
import varsharp.bound.Body;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.symbols.Constant;
import varsharp.symbols.LocalKind;
import varsharp.symbols.LocalSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.RefKind;
import varsharp.symbols.Signature;
import varsharp.symbols.Trait;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;

/** Writes the pieces of the function that makes an expression tree's nodes, which are calls of the library's {@code Trees}. */
final class TreeCode {
    static final String NAMESPACE = "System.Linq.Expressions.";

    private final TypeTable types;
    private final Span span;
    private final NamedType owner;
    private final MethodSymbol describer;

    TreeCode(TypeTable types, Span span, NamedType owner, MethodSymbol enclosing) {
        this.types = types;
        this.span = span;
        this.owner = owner;
        this.describer = function(enclosing, types.library(NAMESPACE + "LambdaParts"), List.of());
    }

    NamedType describerType() {
        return types.generic("System.Func", describer.returnType());
    }

    /** The whole function, which returns this value. */
    Expr describer(Expr parts) {
        return lambda(describer, describerType(), parts);
    }

    /** Calls a method of {@code Trees}. An argument is an expression, a type, a string, a boolean or null. */
    Expr make(String name, Object... arguments) {
        return call(method(name), arguments);
    }

    MethodSymbol method(String name) {
        return types.library(NAMESPACE + "Trees").methods(name).getFirst();
    }

    Expr call(MethodSymbol method, Object... arguments) {
        Expr[] values = new Expr[arguments.length];
        for (int i = 0; i < values.length; i++) {
            TypeSymbol wanted = method.parameters().get(i).type();
            values[i] = switch (arguments[i]) {
                case null -> BoundNodes.nullOf(span, wanted);
                case Expr value -> BoundNodes.retype(value, wanted);
                case TypeSymbol type -> new Expr.TypeOf(span, wanted, type, false);
                default -> new Expr.Literal(span, wanted, new Constant(arguments[i]));
            };
        }
        return BoundNodes.call(span, null, method, values);
    }

    Expr array(String elementType, List<Expr> items) {
        NamedType element = types.library(elementType);
        List<Expr> converted = new ArrayList<>();
        items.forEach(item -> converted.add(BoundNodes.retype(item, element)));
        return new Expr.NewArray(span, types.array(element), List.of(number(items.size())), converted);
    }

    /** Evaluates a value once, for a body that may use it many times. */
    Expr let(Expr value, Function<Expr, Expr> body) {
        return let(describer, value, body);
    }

    /** A {@code Func<object[], object>} that does something with its operands, which it is handed unconverted. */
    Expr user(Function<IntFunction<Expr>, Expr> body) {
        return user((operands, _) -> body.apply(operands));
    }

    /** One that assigns its second operand to a member of the first, and returns the first. */
    Expr assigner(TypeSymbol type, Function<Expr, Expr> member) {
        return user((operands, function) -> let(function, BoundNodes.retype(operands.apply(0), type), target -> {
            Expr assigned = member.apply(target);
            Expr value = BoundNodes.retype(operands.apply(1), assigned.type());
            return new Expr.Sequence(span, type, List.of(BoundNodes.assign(span, assigned, value)), target);
        }));
    }

    private interface UserBody {
        Expr of(IntFunction<Expr> operands, MethodSymbol function);
    }

    private Expr user(UserBody body) {
        TypeSymbol object = types.objectType();
        ParameterSymbol operands = new ParameterSymbol("operands", types.array(object), RefKind.NONE, 0, span);
        MethodSymbol function = function(describer, object, List.of(operands));
        Expr value = body.of(
                index -> new Expr.Element(span, object, BoundNodes.read(operands, span), List.of(number(index))),
                function);
        Expr result = value.type().isVoid()
                ? new Expr.Sequence(span, object, List.of(value), BoundNodes.nullOf(span, object))
                : BoundNodes.retype(value, object);
        return lambda(function, types.generic("System.Func", operands.type(), object), result);
    }

    private Expr let(MethodSymbol function, Expr value, Function<Expr, Expr> body) {
        LocalSymbol temporary =
                new LocalSymbol("node", value.type(), RefKind.NONE, LocalKind.TEMPORARY, span, function);
        Expr result = body.apply(BoundNodes.read(temporary, span));
        return new Expr.Let(span, result.type(), temporary, value, false, result);
    }

    private MethodSymbol function(MethodSymbol enclosing, TypeSymbol result, List<ParameterSymbol> parameters) {
        return MethodSymbol.lambda(
                owner, enclosing, span, Set.of(Trait.SYNTHESIZED), new Signature(RefKind.NONE, result, parameters));
    }

    private Expr lambda(MethodSymbol function, NamedType type, Expr result) {
        return new Expr.Lambda(
                span, type, new Body(function, BoundNodes.block(span, new Stmt.Return(span, result)), false));
    }

    private Expr number(int value) {
        return new Expr.Literal(span, types.intType(), new Constant(value));
    }
}
