package varsharp.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import varsharp.api.Diagnostic;
import varsharp.diagnostics.Diagnostics;
import varsharp.diagnostics.SyntaxProblem;

/** Gathers the diagnostics of one file, and drops those that only follow from another. */
final class SyntaxErrors {
    private static final int MOST_ERRORS = 100;

    private final Diagnostics found = new Diagnostics();
    private final Set<Integer> linesWithErrors = new HashSet<>();
    private final Set<Integer> linesWithStrayCharacters = new HashSet<>();
    private final FeatureLog features = new FeatureLog();
    private boolean endIsLost;

    /** What would be an error in an earlier version of the language. */
    FeatureLog features() {
        return features;
    }

    /** A fault in the characters. The parser looks ahead of itself, so these come before what they cause. */
    void lexical(Diagnostic diagnostic) {
        if (diagnostic.isError()) {
            int line = diagnostic.span().line();
            linesWithErrors.add(line);
            if (diagnostic.code().equals(SyntaxProblem.UNEXPECTED_CHARACTER.code())
                    && !linesWithStrayCharacters.add(line)) {
                return;
            }
        }
        add(diagnostic);
    }

    void unterminated(Diagnostic diagnostic) {
        if (!endIsLost) {
            lexical(diagnostic);
        }
        endIsLost = true;
    }

    /** A fault in the order of the tokens. A second one on a line is nearly always an echo of the first. */
    void grammatical(Diagnostic diagnostic) {
        if (!endIsLost && linesWithErrors.add(diagnostic.span().line())) {
            add(diagnostic);
        }
    }

    boolean hasErrors() {
        return found.hasErrors();
    }

    /** Everything kept, in the order of the text. */
    List<Diagnostic> sorted() {
        List<Diagnostic> sorted = new ArrayList<>(found.all());
        if (sorted.size() > 1) {
            sorted.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
        }
        return sorted;
    }

    private void add(Diagnostic diagnostic) {
        if (found.errorCount() < MOST_ERRORS) {
            found.add(diagnostic);
        }
    }
}
