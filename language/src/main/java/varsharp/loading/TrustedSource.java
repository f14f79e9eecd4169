package varsharp.loading;

import varsharp.api.SourceFile;
import varsharp.diagnostics.Diagnostics;
import varsharp.symbols.Edition;
import varsharp.syntax.CompilationUnit;
import varsharp.syntax.Parser;

/** Parses C# that is part of varsharp, where a syntax error is a fault of ours. */
public final class TrustedSource {
    private TrustedSource() {}

    /** A file of the library, by the path that the index gives. */
    public static CompilationUnit libraryFile(Edition edition, String path) {
        return parse(path, Resources.read(edition.folder() + "/" + path));
    }

    public static CompilationUnit parse(String name, String text) {
        Diagnostics problems = new Diagnostics();
        CompilationUnit unit = Parser.parse(new SourceFile(name, text, true), problems);
        if (problems.hasErrors()) {
            throw new IllegalStateException(problems.all().getFirst().toString());
        }
        return unit;
    }
}
