package varsharp.launcher.common;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import varsharp.api.Options;
import varsharp.api.SourceFile;
import varsharp.api.Varsharp;

/** The options that say which C# to read, and how. */
public final class SourceOptions {

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "C# files or folders, which make one program. '-' reads standard input.")
    List<String> paths = new ArrayList<>();

    @Option(
            names = "--langversion",
            paramLabel = "N",
            order = 80,
            description =
                    "Follow this C# version's rules: 1 to 14, or latest (default: as the folder's .csproj says; else 14 for a program that needs more than 10; else 10).")
    String version;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 81,
            description = "Read files in a legacy code page, such as gbk or windows-1252.")
    String encoding;

    public void setPaths(List<String> paths) {
        this.paths = paths;
    }

    /** The words that would give another command the same program. */
    public List<String> asArguments() {
        List<String> words = new ArrayList<>();
        if (version != null) {
            words.addAll(List.of("--langversion", version));
        }
        if (encoding != null) {
            words.addAll(List.of("--encoding", encoding));
        }
        words.addAll(paths);
        return words;
    }

    /** The names of the program's files, with each folder replaced by the C# files under it. */
    public List<String> fileNames() {
        return SourceFinder.find(paths);
    }

    /** Reads one of the {@link #fileNames()}, or throws a {@link CommandException} that says why it cannot. */
    public SourceFile read(String fileName, Varsharp varsharp, Terminal terminal) {
        return new SourceReader(varsharp).read(fileName, charset(), terminal.in());
    }

    public List<SourceFile> readAll(Varsharp varsharp, Terminal terminal) {
        List<SourceFile> files = new ArrayList<>();
        for (String name : fileNames()) {
            files.add(read(name, varsharp, terminal));
        }
        return files;
    }

    public Options options() {
        return Options.defaults().withLanguageVersion(languageVersion());
    }

    /** The major version of C#, or null if the choice is left to varsharp. */
    private Integer languageVersion() {
        if (version == null || version.equalsIgnoreCase("default")) {
            Integer newest = null;
            for (Path project : SourceFinder.projects(paths)) {
                Integer own = ProjectFile.languageVersion(project);
                newest = newest == null || (own != null && own > newest) ? own : newest;
            }
            return newest;
        }
        Integer named = LanguageVersions.parse(version);
        if (named == null) {
            throw CommandException.usage("--langversion takes " + LanguageVersions.CHOICES + ", not '" + version + "'");
        }
        return named;
    }

    /** Null if each file's encoding is to be detected. */
    public Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw CommandException.usage("--encoding does not know '" + encoding
                    + "'; try a name such as gbk, big5, shift_jis, euc-kr or windows-1252");
        }
    }
}
