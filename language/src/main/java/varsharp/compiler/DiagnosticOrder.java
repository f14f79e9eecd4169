package varsharp.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import varsharp.api.Diagnostic;
import varsharp.api.SourceFile;
import varsharp.syntax.CompilationUnit;

/** Puts diagnostics in order of file and position, without repeats and without the warnings that pragmas turn off. */
final class DiagnosticOrder implements Comparator<Diagnostic> {
    private final List<CompilationUnit> units;
    private final Map<SourceFile, Integer> fileIndexes = new HashMap<>();

    DiagnosticOrder(List<CompilationUnit> units) {
        this.units = units;
        for (int i = 0; i < units.size(); i++) {
            fileIndexes.put(units.get(i).file(), i);
        }
    }

    List<Diagnostic> arrange(List<Diagnostic> found) {
        // A field's initializer is bound in each constructor, and so reports its errors again.
        Set<String> seen = new HashSet<>();
        List<Diagnostic> kept = new ArrayList<>();
        for (Diagnostic diagnostic : found) {
            int file = fileIndex(diagnostic);
            if ((file < 0 || !units.get(file).directives().suppresses(diagnostic)) && seen.add(diagnostic.toString())) {
                kept.add(diagnostic);
            }
        }
        // What was refused is missing from the rest of the analysis, so its other findings may be false.
        List<Diagnostic> refusals = new ArrayList<>();
        for (Diagnostic diagnostic : kept) {
            if (diagnostic.isUnsupported()) {
                refusals.add(diagnostic);
            }
        }
        List<Diagnostic> shown = refusals.isEmpty() ? kept : refusals;
        shown.sort(this);
        return List.copyOf(shown);
    }

    /** Negative for a diagnostic about the whole program. */
    private int fileIndex(Diagnostic diagnostic) {
        return diagnostic.span() == null
                ? -1
                : fileIndexes.getOrDefault(diagnostic.span().file(), -1);
    }

    @Override
    public int compare(Diagnostic first, Diagnostic second) {
        int file = fileIndex(first);
        int byFile = Integer.compare(file, fileIndex(second));
        return byFile != 0 || file < 0
                ? byFile
                : Integer.compare(first.span().start(), second.span().start());
    }
}
