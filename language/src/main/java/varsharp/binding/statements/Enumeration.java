package varsharp.binding.statements;

import java.util.List;
import varsharp.api.Span;
import varsharp.binding.context.Region;
import varsharp.bound.Expr;
import varsharp.bound.Stmt;
import varsharp.symbols.LocalSymbol;

/**
 * How to go through a collection; the parts are those of a bound {@code foreach}.
 *
 * @param current the item of the present pass
 */
public record Enumeration(
        LocalSymbol source, Expr sourceValue, Expr moveNext, LocalSymbol item, Expr current, Stmt dispose) {
    public Stmt loop(Span span, List<LocalSymbol> locals, Stmt start, Stmt body, Region region) {
        return new Stmt.ForEach(
                span, source, sourceValue, moveNext, item, locals, start, body, dispose, region.next(), region.exit());
    }
}
