package varsharp.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Diagnostic;

/** What the preprocessing directives of a file leave behind for later phases. */
public final class Directives {
    /** A {@code #pragma warning}; no codes means all of them. */
    private record WarningPragma(int offset, boolean disables, Set<String> codes) {}

    private final Set<String> symbols = new HashSet<>();
    private final List<WarningPragma> pragmas = new ArrayList<>();

    Directives() {}

    /** Whether a conditional compilation symbol is defined in this file, as {@code [Conditional]} asks. */
    public boolean isDefined(String symbol) {
        return symbols.contains(symbol);
    }

    /** Whether a {@code #pragma warning disable} covers a diagnostic of this file. */
    public boolean suppresses(Diagnostic diagnostic) {
        if (diagnostic.isError()) {
            return false;
        }
        for (WarningPragma pragma : pragmas.reversed()) {
            if (pragma.offset() <= diagnostic.span().start()
                    && (pragma.codes().isEmpty() || pragma.codes().contains(diagnostic.code()))) {
                return pragma.disables();
            }
        }
        return false;
    }

    void define(String symbol, boolean defined) {
        if (defined) {
            symbols.add(symbol);
        } else {
            symbols.remove(symbol);
        }
    }

    void addWarningPragma(int offset, boolean disables, Set<String> codes) {
        pragmas.add(new WarningPragma(offset, disables, codes));
    }
}
