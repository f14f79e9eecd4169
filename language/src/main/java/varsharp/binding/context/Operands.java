package varsharp.binding.context;

import java.util.List;
import varsharp.api.Span;
import varsharp.bound.Expr;
import varsharp.symbols.TypeSymbol;
import varsharp.syntax.Syntax;

/** The two ways in which binding an expression leads back to every topic: its parts, and their conversions. */
public interface Operands {
    Term term(Syntax syntax);

    /** Finishes a term at its own type. */
    Expr atOwnType(Term term);

    /** Converts implicitly, or as a cast does. */
    Expr convert(Span span, Term term, TypeSymbol target, boolean isCast);

    /** What a collection expression with these elements makes. */
    Expr collection(Span span, List<Expr> elements, TypeSymbol type);
}
