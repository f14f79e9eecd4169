package varsharp.binding.context;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Span;
import varsharp.bound.Expr;
import varsharp.diagnostics.BindingProblem;
import varsharp.resolution.Operand;
import varsharp.symbols.PseudoType;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Expr.Throw;
import varsharp.syntax.Syntax;

/** A topic whose constructs hold expressions, which it binds and converts through {@link Operands}. */
public abstract class ExpressionTopic extends Topic {
    protected final Operands operands;
    private final Readability readability;

    protected ExpressionTopic(BindingContext context, Operands operands) {
        super(context);
        this.operands = operands;
        this.readability = new Readability(context);
    }

    /** Binds an expression without yet asking whether it can be read or written. */
    protected final Term term(Syntax syntax) {
        return operands.term(syntax);
    }

    protected final Term readable(Term term) {
        return readability.readable(term);
    }

    protected final Term asValue(Term term) {
        return readability.asValue(term);
    }

    protected final void checkGetter(Expr expr) {
        readability.checkGetter(expr);
    }

    /** Converts implicitly, or as a cast does. */
    protected final Expr convert(Span span, Term term, TypeSymbol target, boolean isCast) {
        return operands.convert(span, term, target, isCast);
    }

    /** Binds an expression that is read, leaving it open to conversion. */
    protected final Term operand(Syntax syntax) {
        return readable(term(syntax));
    }

    /** Binds an expression that is read at its own type. */
    protected final Expr value(Syntax syntax) {
        return natural(operand(syntax));
    }

    /** Binds an expression and converts it implicitly. */
    protected final Expr value(Syntax syntax, TypeSymbol target) {
        return convert(operand(syntax), target);
    }

    protected final Expr natural(Term term) {
        return operands.atOwnType(term);
    }

    protected final Expr convert(Term term, TypeSymbol target) {
        if (term instanceof Term.Value value && value.expr().type() == target) {
            return value.expr();
        }
        return convert(term.span(), term, target, false);
    }

    protected final Expr convert(Expr expr, TypeSymbol target) {
        return convert(Term.of(expr), target);
    }

    /** Stands for a failed expression, and finishes its parts so that their variables have types. */
    protected final Expr abandon(Span span, Term... parts) {
        List<Expr> finished = new ArrayList<>();
        for (Term part : parts) {
            finished.add(convert(part, PseudoType.ERROR));
        }
        return new Expr.Invalid(span, PseudoType.ERROR, finished);
    }

    /** Binds an operand in one of the places where a throw expression may stand. */
    protected final Term operandOrThrow(Syntax syntax) {
        if (!(syntax instanceof Throw thrown)) {
            return operand(syntax);
        }
        Expr exception = exception(thrown.exception());
        Span span = syntax.span();
        return pending(
                span,
                Operand.Bare.THROW,
                () -> report(BindingProblem.MISPLACED_THROW, span),
                type -> new Expr.Throw(span, type, exception));
    }

    protected final Expr exception(Syntax syntax) {
        return value(syntax, types().library(Types.EXCEPTION));
    }

    /** An operand that has a type of its own is taken at that type. */
    protected final Term settled(Term term) {
        return term instanceof Term.Pending && term.type() != null ? Term.of(natural(term)) : term;
    }
}
