package varsharp.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Lists the direct parts of any piece of a bound tree, for the analyses that care about only a few sorts of node. */
public final class BoundChildren {
    private BoundChildren() {}

    /** Visits a piece and everything in it, nested functions included. */
    public static void walk(Object piece, Consumer<Object> visitor) {
        visitor.accept(piece);
        for (Object child : of(piece)) {
            walk(child, visitor);
        }
    }

    public static List<Object> of(Object piece) {
        return switch (piece) {
            case Expr expression -> ofExpression(expression);
            case Stmt statement -> ofStatement(statement);
            case Pattern pattern -> ofPattern(pattern);
            case Argument argument -> parts(argument.value());
            case Body body -> parts(body.block());
            case Expr.Arm arm -> parts(arm.pattern(), arm.guard(), arm.value());
            case Stmt.Section section -> parts(section.cases(), section.statements());
            case Stmt.Case label -> parts(label.pattern(), label.guard());
            case Stmt.Catch clause -> parts(clause.filter(), clause.body());
            default -> throw new IllegalArgumentException("not part of a bound tree: " + piece.getClass());
        };
    }

    private static List<Object> ofExpression(Expr expression) {
        return switch (expression) {
            case Expr.Literal _, Expr.Default _, Expr.Variable _, Expr.Discard _, Expr.TypeOf _ -> List.of();
            case Expr.Field e -> parts(e.receiver());
            case Expr.Element e -> parts(e.array(), e.indices());
            case Expr.Property e -> parts(e.receiver(), e.arguments());
            case Expr.Call e -> parts(e.receiver(), e.arguments());
            case Expr.New e -> parts(e.arguments());
            case Expr.NewArray e -> parts(e.sizes(), e.elements());
            case Expr.NewDelegate e -> parts(e.receiver());
            case Expr.Lambda e -> parts(e.function());
            case Expr.Tuple e -> parts(e.elements());
            case Expr.DefensiveCopy e -> parts(e.variable());
            case Expr.Assign e -> parts(e.target(), e.value());
            case Expr.RefAssign e -> parts(e.alias(), e.target());
            case Expr.Update e -> parts(e.target(), e.value());
            case Expr.CoalesceAssign e -> parts(e.target(), e.value());
            case Expr.Deconstruct e -> parts(e.targets(), e.steps(), e.values(), e.result());
            case Expr.Let e -> parts(e.value(), e.body());
            case Expr.Sequence e -> parts(e.effects(), e.result());
            case Expr.Unary e -> parts(e.operand());
            case Expr.Binary e -> parts(e.left(), e.right());
            case Expr.Logical e -> parts(e.left(), e.right());
            case Expr.Concat e -> parts(e.parts());
            case Expr.IsNull e -> parts(e.operand());
            case Expr.Conditional e -> parts(e.condition(), e.whenTrue(), e.whenFalse());
            case Expr.Coalesce e -> parts(e.left(), e.present(), e.right());
            case Expr.NullConditional e -> parts(e.receiver(), e.access());
            case Expr.Convert e -> parts(e.operand());
            case Expr.As e -> parts(e.operand());
            case Expr.Is e -> parts(e.operand(), e.pattern());
            case Expr.Switch e -> parts(e.operand(), e.arms(), e.otherwise());
            case Expr.Throw e -> parts(e.exception());
            case Expr.Await e -> parts(e.getAwaiter(), e.isCompleted(), e.getResult());
            case Expr.Invalid e -> parts(e.parts());
        };
    }

    private static List<Object> ofStatement(Stmt statement) {
        return switch (statement) {
            case Stmt.Labeled _, Stmt.Jump _ -> List.of();
            case Stmt.Block s -> parts(s.statements());
            case Stmt.Declare s -> parts(s.initializer());
            case Stmt.Evaluate s -> parts(s.expression());
            case Stmt.LocalFunction s -> parts(s.function());
            case Stmt.If s -> parts(s.condition(), s.whenTrue(), s.whenFalse());
            case Stmt.Loop s -> parts(s.condition(), s.body(), s.iterators());
            case Stmt.ForEach s -> parts(s.sourceValue(), s.moveNext(), s.start(), s.body(), s.dispose());
            case Stmt.Switch s -> parts(s.operand(), s.sections());
            case Stmt.Return s -> parts(s.value());
            case Stmt.Yield s -> parts(s.value());
            case Stmt.Throw s -> parts(s.exception());
            case Stmt.Try s -> parts(s.body(), s.catches(), s.finalizer());
        };
    }

    private static List<Object> ofPattern(Pattern pattern) {
        return switch (pattern) {
            case Pattern.Any _, Pattern.TypeTest _, Pattern.Bind _ -> List.of();
            case Pattern.Compare p -> parts(p.condition());
            case Pattern.Fetch p -> parts(p.effect());
            case Pattern.All p -> parts(p.parts());
            case Pattern.Either p -> parts(p.left(), p.right());
            case Pattern.Not p -> parts(p.operand());
        };
    }

    private static List<Object> parts(Object... candidates) {
        List<Object> parts = new ArrayList<>();
        for (Object candidate : candidates) {
            if (candidate instanceof List<?> list) {
                parts.addAll(list);
            } else if (candidate != null) {
                parts.add(candidate);
            }
        }
        return parts;
    }
}
