package varsharp.api;

import java.util.ArrayList;
import java.util.List;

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
        return isError() && code().startsWith("VS");
    }

    /**
     * Whether the notes that have a place are the steps of a witness. Each of the others then starts with a label such as
     * {@code rule:}.
     */
    public boolean hasWitness() {
        return problem.hasWitness();
    }

    /** The steps of the witness, if there is one. */
    public List<Note> witness() {
        return notes.stream().filter(this::isStep).toList();
    }

    /** The notes that are not steps of a witness. */
    public List<Note> remarks() {
        return notes.stream().filter(note -> !isStep(note)).toList();
    }

    private boolean isStep(Note note) {
        return note.span() != null && hasWitness();
    }

    /** The line that the C# compiler would print. A diagnostic about the whole program has a null span. */
    @Override
    public String toString() {
        return (span == null ? "" : span + ": ") + severity().label() + " " + code() + ": " + message;
    }
}
