package varsharp.launcher.check;

import java.io.PrintWriter;
import java.util.List;
import varsharp.api.Diagnostic;
import varsharp.api.Severity;
import varsharp.api.Span;
import varsharp.launcher.common.Style;
import varsharp.launcher.common.TerminalText;

/** Prints a diagnostic as the C# compiler does, then, indented, its source line, its witness and its notes. */
public final class DiagnosticPrinter {
    private static final String INDENT = "    ";
    private static final int PAGE_WIDTH = 100;

    private final PrintWriter out;
    private final boolean colour;
    private List<Diagnostic.Note> lastWitness = List.of();

    public DiagnosticPrinter(PrintWriter out, boolean colour) {
        this.out = out;
        this.colour = colour;
    }

    public void print(Diagnostic diagnostic) {
        Span span = diagnostic.span();
        Style style =
                diagnostic.isError() ? Style.RED : diagnostic.severity() == Severity.INFO ? Style.CYAN : Style.YELLOW;
        out.println((span == null ? "" : Style.BOLD.apply(TerminalText.escape(span.toString()), colour) + ": ")
                + style.apply(diagnostic.severity().label() + " " + diagnostic.code(), colour) + ": "
                + TerminalText.escape(diagnostic.message()));
        if (span != null) {
            printExcerpt(span, style);
        }
        // One escape through a call is an error at the call and another at its argument.
        boolean isRepeat = !lastWitness.isEmpty() && diagnostic.notes().equals(lastWitness);
        lastWitness = diagnostic.hasWitness() ? diagnostic.notes() : List.of();
        if (isRepeat) {
            printNote("note: the same steps and fix as above");
            return;
        }
        for (Diagnostic.Note note : diagnostic.notes()) {
            printNote(label(note, diagnostic) + note.message());
        }
    }

    private void printExcerpt(Span span, Style style) {
        Excerpt excerpt = Excerpt.of(span);
        String number = Integer.toString(span.line());
        out.println(INDENT + Style.DIM.apply(number + " | ", colour) + excerpt.text());
        out.println(INDENT
                + Style.DIM.apply(" ".repeat(number.length()) + " | ", colour)
                + " ".repeat(excerpt.indent())
                + style.apply("^".repeat(excerpt.width()), colour));
    }

    private static String label(Diagnostic.Note note, Diagnostic diagnostic) {
        Span place = note.span();
        if (place == null) {
            return diagnostic.hasWitness() ? "" : "note: ";
        }
        boolean sameFile = diagnostic.span() != null && diagnostic.span().file() == place.file();
        return (sameFile ? "" : place.file().name() + ", ") + "line " + place.line() + ": ";
    }

    /** Wraps at spaces, with the lines after the first indented further. */
    private void printNote(String note) {
        StringBuilder line = new StringBuilder(INDENT);
        String separator = "";
        for (String word : TerminalText.escape(note).split(" ", -1)) {
            if (!separator.isEmpty() && TerminalText.width(line + separator + word) > PAGE_WIDTH) {
                out.println(line);
                line = new StringBuilder(INDENT + " ");
            }
            line.append(separator).append(word);
            separator = " ";
        }
        out.println(line);
    }
}
