package varsharp.launcher.check;

import java.util.List;
import varsharp.api.Diagnostic;
import varsharp.api.Explanation;
import varsharp.api.SourceFile;
import varsharp.launcher.common.Terminal;

/** The results for people: the explanation of each program, then its diagnostics. */
final class TextReport implements Report {
    private final Terminal terminal;
    private final boolean explainsAll;
    private boolean foundAny;

    TextReport(Terminal terminal, boolean explainsAll) {
        this.explainsAll = explainsAll;
        this.terminal = terminal;
    }

    @Override
    public void add(List<SourceFile> files, List<Diagnostic> diagnostics, Explanation explanation) {
        if (explanation != null) {
            for (SourceFile file : files) {
                new ExplanationPrinter(terminal.out(), terminal.outHasColour(), explainsAll).print(file, explanation);
            }
        }
        DiagnosticPrinter printer = new DiagnosticPrinter(terminal.out(), terminal.outHasColour());
        for (Diagnostic diagnostic : diagnostics) {
            printer.print(diagnostic);
            foundAny = true;
        }
    }

    @Override
    public void finish() {
        if (!foundAny && terminal.outIsScreen()) {
            terminal.out().println("No errors or warnings.");
        }
    }
}
