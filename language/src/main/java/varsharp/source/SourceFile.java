package varsharp.source;

/**
 * Keeps programs that were written for release 0.1 compiling.
 *
 * @deprecated use {@link varsharp.api.SourceFile}
 */
@Deprecated
public final class SourceFile extends varsharp.api.SourceFile {
    public SourceFile(String name, String text) {
        super(name, text);
    }
}
