package varsharp.diagnostics;

import java.util.ArrayList;
import java.util.List;
import varsharp.api.Diagnostic;
import varsharp.api.Problem;
import varsharp.api.Span;

/** Collects diagnostics in the order they are reported. Cheap enough to make for each trial binding. */
public final class Diagnostics {
    private final List<Diagnostic> reported = new ArrayList<>();
    private int errorCount;

    public void report(Problem problem, Span span, Object... arguments) {
        add(Diagnostic.of(problem, span, arguments));
    }

    public void add(Diagnostic diagnostic) {
        reported.add(diagnostic);
        if (diagnostic.isError()) {
            errorCount++;
        }
    }

    public void addAll(Diagnostics other) {
        reported.addAll(other.reported);
        errorCount += other.errorCount;
    }

    public boolean hasErrors() {
        return errorCount > 0;
    }

    public int errorCount() {
        return errorCount;
    }

    public boolean isEmpty() {
        return reported.isEmpty();
    }

    public int size() {
        return reported.size();
    }

    /** Forgets everything reported since {@link #size()} returned {@code size}. */
    public void truncate(int size) {
        while (reported.size() > size) {
            if (reported.removeLast().isError()) {
                errorCount--;
            }
        }
    }

    public List<Diagnostic> all() {
        return List.copyOf(reported);
    }
}
