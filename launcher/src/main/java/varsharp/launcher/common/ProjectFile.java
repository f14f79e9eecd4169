package varsharp.launcher.common;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the version of C# from a {@code .csproj} file. Nothing else of MSBuild is evaluated. */
final class ProjectFile {
    private static final Pattern MODERN_FRAMEWORK = Pattern.compile("net(\\d{1,3})\\.\\d.*");

    /** .NET 5 came with C# 9, and each release since with the next version. */
    private static final int VERSION_AHEAD_OF_FRAMEWORK = 4;

    private ProjectFile() {}

    /** By {@code LangVersion}, or else by the newest target framework; null if the file names neither. */
    static Integer languageVersion(Path file) {
        String xml = read(file).replaceAll("(?s)<!--.*?-->", "");
        String written = property(xml, "LangVersion");
        if (written != null) {
            Integer version = written.equalsIgnoreCase("default")
                    ? Integer.valueOf(LanguageVersions.LATEST)
                    : LanguageVersions.parse(written);
            if (version == null) {
                throw CommandException.usage("'" + file + "' has the LangVersion '" + written + "', and varsharp knows "
                        + LanguageVersions.CHOICES + "; choose one with --langversion");
            }
            return version;
        }
        String frameworks = property(xml, "TargetFrameworks?(?:Version)?");
        return frameworks == null
                ? null
                : Arrays.stream(frameworks.split(";"))
                        .map(name -> versionOf(name.strip().toLowerCase(Locale.ROOT)))
                        .max(Integer::compare)
                        .orElse(null);
    }

    private static String read(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            boolean isWide = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
            return new String(bytes, isWide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        } catch (IOException cause) {
            throw CommandException.cannot("read", file, cause);
        }
    }

    /** The last value given, as in MSBuild. One that names another property is passed over. */
    private static String property(String xml, String name) {
        Matcher element =
                Pattern.compile("(?i)<" + name + "(?:\\s[^<>]*)?>([^<$]+)</").matcher(xml);
        String value = null;
        while (element.find()) {
            value = element.group(1).isBlank() ? value : element.group(1).strip();
        }
        return value;
    }

    private static int versionOf(String framework) {
        Matcher modern = MODERN_FRAMEWORK.matcher(framework);
        if (modern.matches() && Integer.parseInt(modern.group(1)) >= 5) {
            return Math.min(Integer.parseInt(modern.group(1)) + VERSION_AHEAD_OF_FRAMEWORK, LanguageVersions.LATEST);
        }
        return framework.startsWith("netcoreapp3") || framework.equals("netstandard2.1") ? 8 : 7;
    }
}
