package varsharp.diagnostics;

import java.util.ArrayList;
import java.util.List;
import varsharp.source.Span;

/** A problem found at one place, with notes that explain it. */
public record Diagnostic(Problem problem, Span span, String message, List<Note> notes) {
    /** A remark under a diagnostic. Its span is null when it points at no place. */
    public record Note(Span span, String message) {}

    public static Diagnostic of(Problem problem, Span span, Object... arguments) {
        return new Diagnostic(problem, span, problem.format(arguments), List.of());
    }

    public Diagnostic withNote(String note) {
        return withNote(null, note);
    }

    public Diagnostic withNote(Span place, String note) {
        List<Note> more = new ArrayList<>(notes);
        more.add(new Note(place, note));
        return new Diagnostic(problem, span, message, List.copyOf(more));
    }

    public String code() {
        return problem.code();
    }

    public Severity severity() {
        return problem.severity();
    }

    public boolean isError() {
        return severity() == Severity.ERROR;
    }

    /** Whether this refuses valid C# that varsharp does not support, or that is over one of its limits. */
    public boolean isUnsupported() {
        return code().startsWith("VS");
    }

    /** The line that the C# compiler would print. A diagnostic about the whole program has a null span. */
    @Override
    public String toString() {
        return (span == null ? "" : span + ": ") + severity().label() + " " + code() + ": " + message;
    }
}
