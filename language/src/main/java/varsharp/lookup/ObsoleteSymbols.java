package varsharp.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import varsharp.api.Span;
import varsharp.diagnostics.DeclarationProblem;
import varsharp.diagnostics.DeclarationWarning;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.MemberSymbol;
import varsharp.symbols.MethodSymbol;
import varsharp.symbols.NamedType;
import varsharp.symbols.Symbol;

/** The program's types and members that are marked {@code [Obsolete]}. */
public final class ObsoleteSymbols {
    private final Map<Symbol, Supplier<Mark>> marks = new HashMap<>();
    private final List<Span> declarations = new ArrayList<>();

    /** The arguments of the attribute. The advice is null if it gives none. */
    public record Mark(Object advice, boolean isError) {}

    public void add(Symbol symbol, Span declaration, Supplier<Mark> mark) {
        marks.put(symbol, mark);
        declarations.add(declaration);
    }

    /** Reports a use of an obsolete symbol, unless it is in a declaration that is obsolete too. */
    void checkUse(Symbol used, Span span, Diagnostics diagnostics) {
        Supplier<Mark> mark = marks.isEmpty() ? null : marks.get(original(used));
        if (mark == null
                || declarations.stream().anyMatch(around -> around.file() == span.file() && around.contains(span))) {
            return;
        }
        Object advice = mark.get().advice();
        if (advice == null) {
            diagnostics.report(DeclarationWarning.OBSOLETE, span, used);
        } else {
            diagnostics.report(
                    mark.get().isError() ? DeclarationProblem.OBSOLETE : DeclarationWarning.OBSOLETE_WITH_ADVICE,
                    span,
                    used,
                    advice);
        }
    }

    private static Symbol original(Symbol used) {
        return switch (used) {
            case MethodSymbol method -> method.leastOverridden().definition();
            case MemberSymbol member -> member.definition();
            case NamedType type -> type.definition();
            default -> used;
        };
    }
}
