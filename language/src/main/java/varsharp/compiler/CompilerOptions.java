package varsharp.compiler;

/**
 * How a program is compiled.
 *
 * @param languageVersion the major version of C# whose rules for variables apply; it does not restrict the syntax
 */
public record CompilerOptions(int languageVersion, boolean needsEntryPoint) {
    public static final int DEFAULT_LANGUAGE_VERSION = 10;
}
