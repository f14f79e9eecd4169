package varsharp.binding.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.symbols.Symbol;

/** Tracks the names that a body uses without their showing in its tree, so that they do not count as unused. */
public final class Mentions {
    private record Mention(Span span, Symbol symbol) {}

    private final List<Mention> mentions = new ArrayList<>();
    private final Set<Symbol> unevaluated;
    private boolean inNameof;

    Mentions(Set<Symbol> unevaluated) {
        this.unevaluated = unevaluated;
    }

    public boolean isInNameof() {
        return inNameof;
    }

    /** Binds the argument of {@code nameof}. */
    public <T> T inNameof(Supplier<T> work) {
        boolean saved = inNameof;
        inNameof = true;
        T result = work.get();
        inNameof = saved;
        return result;
    }

    public void mention(Span span, Symbol symbol) {
        if (symbol != null && !span.file().isLibrary()) {
            mentions.add(new Mention(span, symbol));
        }
    }

    /** Whether the code bound so far names the symbol anywhere that is evaluated. */
    public boolean isUsed(Symbol symbol) {
        return mentions.stream().anyMatch(mention -> mention.symbol() == symbol);
    }

    /** Notes the names in an expression that was just bound and leaves no trace in the tree. */
    public void markUnevaluated(Span expression) {
        while (!mentions.isEmpty() && expression.contains(mentions.getLast().span())) {
            unevaluated.add(mentions.removeLast().symbol());
        }
    }
}
