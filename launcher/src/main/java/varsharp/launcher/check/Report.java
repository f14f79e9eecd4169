package varsharp.launcher.check;

import java.io.IOException;
import java.util.List;
import varsharp.api.Diagnostic;
import varsharp.api.Explanation;
import varsharp.api.SourceFile;

/** Writes the results of {@code check} in one format. */
interface Report {
    /** Takes the results of one program. The explanation is null unless it was asked for. */
    void add(List<SourceFile> files, List<Diagnostic> diagnostics, Explanation explanation) throws IOException;

    void finish() throws IOException;
}
