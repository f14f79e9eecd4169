package varsharp.binding.context;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.bound.Argument;
import varsharp.bound.Expr;
import varsharp.bound.SpanHelper;
import varsharp.bound.Stmt;
import varsharp.bound.UnaryOperator;
import varsharp.symbols.Constant;
import varsharp.symbols.FieldSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.ParameterSymbol;
import varsharp.symbols.PropertySymbol;
import varsharp.symbols.PseudoType;
import varsharp.symbols.TypeSymbol;
import varsharp.symbols.TypeTable;
import varsharp.symbols.VariableSymbol;

/** Short ways to build the bound nodes that need no checking. */
public final class BoundNodes {
    private BoundNodes() {}

    public static Expr invalid(Span span, Expr... parts) {
        return new Expr.Invalid(span, PseudoType.ERROR, List.of(parts));
    }

    public static Expr.Variable read(VariableSymbol variable, Span span) {
        return new Expr.Variable(span, variable.type(), variable);
    }

    public static Expr field(Span span, Expr receiver, FieldSymbol field) {
        return new Expr.Field(span, field.type(), receiver, field);
    }

    public static Expr property(Span span, Expr receiver, PropertySymbol property) {
        return new Expr.Property(span, property.type(), receiver, property, List.of(), false);
    }

    /** The arguments already have the types of the parameters. */
    public static Expr call(Span span, Expr receiver, MethodSymbol method, Expr... arguments) {
        return new Expr.Call(span, method.returnType(), receiver, method, inOrder(method, arguments), false);
    }

    public static Expr create(Span span, MethodSymbol constructor, Expr... arguments) {
        return new Expr.New(span, constructor.containingType(), constructor, inOrder(constructor, arguments));
    }

    public static Expr helper(
            Span span, TypeTable types, SpanHelper helper, List<TypeSymbol> typeArguments, Expr... arguments) {
        MethodSymbol method = types.library(SpanHelper.TYPE).method(helper.methodName(), arguments.length);
        return call(span, null, method.construct(typeArguments), arguments);
    }

    private static List<Argument> inOrder(MethodSymbol method, Expr... values) {
        List<Argument> arguments = new ArrayList<>(values.length);
        for (int i = 0; i < values.length; i++) {
            arguments.add(new Argument(i, method.parameters().get(i).refKind(), values[i]));
        }
        return arguments;
    }

    public static Expr assign(Span span, Expr target, Expr value) {
        return new Expr.Assign(span, target.type(), target, value);
    }

    public static Expr not(Expr operand) {
        return new Expr.Unary(operand.span(), operand.type(), UnaryOperator.NOT, operand, false);
    }

    public static Expr conditional(Span span, Expr condition, Expr whenTrue, Expr whenFalse) {
        return new Expr.Conditional(span, whenTrue.type(), condition, whenTrue, whenFalse, false);
    }

    public static Expr logical(Span span, boolean isAnd, Expr left, Expr right) {
        return new Expr.Logical(span, left.type(), isAnd, left, right);
    }

    /** A predefined conversion that cannot overflow, or nothing if the operand has the type already. */
    public static Expr retype(Expr operand, TypeSymbol type) {
        return operand.type().isSameAs(type) ? operand : new Expr.Convert(operand.span(), type, operand, false);
    }

    /** The value inside a nullable; any other value gives itself. */
    public static Expr unwrap(Expr operand) {
        return retype(operand, operand.type().stripNullable());
    }

    public static Expr nullOf(Span span, TypeSymbol type) {
        return new Expr.Literal(span, type, Constant.NULL);
    }

    public static Stmt evaluate(Expr expression) {
        return new Stmt.Evaluate(expression.span(), expression);
    }

    public static Stmt.Block block(Span span, Stmt... statements) {
        return new Stmt.Block(span, List.of(), List.of(statements));
    }

    /** The value of a constant expression, or null. */
    public static Constant constantOf(Expr expr) {
        return expr instanceof Expr.Literal literal && !literal.type().isNullable() ? literal.constant() : null;
    }

    public static boolean isNullLiteral(Expr expr) {
        return expr instanceof Expr.Literal literal && literal.constant().value() == null;
    }

    public static boolean isThis(Expr expr) {
        return expr instanceof Expr.Variable variable
                && variable.variable() instanceof ParameterSymbol parameter
                && parameter.isThis();
    }
}
