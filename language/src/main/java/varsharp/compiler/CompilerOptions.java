package varsharp.compiler;

/**
 * How a program is compiled.
 *
 * @param languageVersion the major version of C# whose rules apply; null leaves the choice to the program's own code
 */
public record CompilerOptions(Integer languageVersion, boolean needsEntryPoint) {
    public static final int DEFAULT_LANGUAGE_VERSION = 10;
}
