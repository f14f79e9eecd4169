package varsharp.compiler;

import varsharp.symbols.Edition;

/**
 * How a program is compiled.
 *
 * @param languageVersion the major version of C# whose rules apply; null leaves the choice to the program's own code
 * @param keepsAssertions whether {@code Debug.Assert} and its like are compiled even where their symbol is not defined
 */
public record CompilerOptions(
        Integer languageVersion, boolean needsEntryPoint, boolean keepsAssertions, Edition edition) {
    public static final int DEFAULT_LANGUAGE_VERSION = 10;

    public CompilerOptions(Integer languageVersion, boolean needsEntryPoint) {
        this(languageVersion, needsEntryPoint, false, Edition.CURRENT);
    }
}
