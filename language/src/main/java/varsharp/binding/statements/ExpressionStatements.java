package varsharp.binding.statements;

import varsharp.api.Span;
import varsharp.binding.calls.CallBinder;
import varsharp.binding.context.BindingContext;
import varsharp.binding.context.BoundNodes;
import varsharp.binding.context.ExpressionTopic;
import varsharp.binding.context.Operands;
import varsharp.binding.context.Term;
import varsharp.binding.operators.AssignmentBinder;
import varsharp.binding.operators.DeconstructionBinder;
import varsharp.binding.operators.UnaryBinder;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.diagnostics.BindingProblem;
import varsharp.syntax.Expr.Assignment;
import varsharp.syntax.Expr.Await;
import varsharp.syntax.Expr.ConditionalAccess;
import varsharp.syntax.Expr.Invocation;
import varsharp.syntax.Expr.ObjectCreation;
import varsharp.syntax.Expr.Unary;
import varsharp.syntax.Syntax;

/** Expressions that are evaluated for their effect alone. */
public final class ExpressionStatements extends ExpressionTopic {

    private final AssignmentBinder assignmentBinder;
    private final CallBinder callBinder;
    private final UnaryBinder unaryBinder;
    private final DeconstructionBinder deconstructionBinder;

    public ExpressionStatements(
            BindingContext context,
            Operands operands,
            AssignmentBinder assignmentBinder,
            CallBinder callBinder,
            UnaryBinder unaryBinder,
            DeconstructionBinder deconstructionBinder) {
        super(context, operands);
        this.deconstructionBinder = deconstructionBinder;
        this.unaryBinder = unaryBinder;
        this.assignmentBinder = assignmentBinder;
        this.callBinder = callBinder;
    }

    /** Whether an expression has an effect that lets it stand as a statement. */
    public static boolean isStatement(Syntax syntax) {
        return switch (syntax) {
            case Invocation _, Assignment _, ObjectCreation _, Await _, varsharp.syntax.Expr.Throw _ -> true;
            case Unary unary -> UnaryBinder.isStep(unary);
            case ConditionalAccess access -> isStatement(access.whenNotNull());
            default -> false;
        };
    }

    Stmt expression(Span span, Syntax syntax) {
        Term term = switch (syntax) {
            case Assignment assignment -> Term.of(assignmentBinder.bind(assignment, false));
            case Unary unary when UnaryBinder.isStep(unary) -> Term.of(unaryBinder.step(unary, false));
            default -> operand(syntax);
        };
        return discarding(span, syntax, term);
    }

    /** Evaluates an expression for its effect alone. */
    Stmt discarding(Span span, Syntax syntax, Term term) {
        boolean isNameof = syntax instanceof Invocation
                && term instanceof Term.Value value
                && value.expr() instanceof Expr.Literal;
        if (isNameof || !isStatement(syntax)) {
            report(BindingProblem.NOT_A_STATEMENT, syntax.span());
            return new Stmt.Evaluate(span, abandon(span, term));
        }
        Expr expr = natural(term);
        return callBinder.omits(expr) ? BoundNodes.block(span) : new Stmt.Evaluate(span, expr);
    }

    /** An expression body, or an iterator of a {@code for}: a statement in all but that it cannot declare variables. */
    Stmt withoutDeclarations(Syntax syntax) {
        if (syntax instanceof Assignment assignment && assignment.operator() == null) {
            deconstructionBinder.refuseDeclaration(assignment.target());
        }
        return expression(syntax.span(), syntax);
    }
}
