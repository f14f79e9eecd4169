package varsharp.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's examples compile, and print what the manual says, on a plain JDK with a plain class path. */
class DocumentedExampleTest {
    @ParameterizedTest
    @ValueSource(strings = {"## The Java API", "## The polyglot language"})
    void printsWhatTheManualSays(String heading, @TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("../docs/embedding.md"));
        String manual = page.substring(page.indexOf(heading));
        Path example = Files.writeString(folder.resolve("Example.java"), block(manual, "java"));
        Path errors = folder.resolve("errors.txt");
        String java = System.getProperty("java.home") + File.separator + "bin" + File.separator + "java";

        Process process = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), example.toString())
                .redirectError(errors.toFile())
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        assertThat(printed).isEqualToNormalizingNewlines(block(manual, "text"));
    }

    private static String block(String markdown, String language) {
        String fence = "```" + language + "\n";
        int start = markdown.indexOf(fence) + fence.length();
        return markdown.substring(start, markdown.indexOf("```", start));
    }
}
