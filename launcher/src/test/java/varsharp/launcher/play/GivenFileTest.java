package varsharp.launcher.play;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import varsharp.api.Varsharp;

class GivenFileTest {
    private static final Charset GBK = Charset.forName("GBK");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16LE, false", "UTF-16BE, true", "UTF-32LE, true"})
    void keepsTheEncodingTheMarkAndTheLineEnds(Charset charset, boolean marked) throws IOException {
        String mark = marked ? "\uFEFF" : "";
        GivenFile file = given((mark + "int é = 1;\r\nint b;\r\n").getBytes(charset), null);
        assertThat(file.look().text()).isEqualTo("int é = 1;\nint b;\n");
        assertThat(saved(file, "int é = 2;\nint 世;\nint b;\n"))
                .isEqualTo((mark + "int é = 2;\r\nint 世;\r\nint b;\r\n").getBytes(charset));
    }

    @Test
    void keepsTheEndOfEachUnchangedLine() throws IOException {
        GivenFile file = given("a\r\nb\nc\r\nd\re".getBytes(UTF_8), null);
        assertThat(saved(file, "a\nnew\nb\nc\nd\ne")).asString(UTF_8).isEqualTo("a\r\nnew\r\nb\nc\r\nd\re");
    }

    @Test
    void writesANamedCodePageAndRefusesWhatItLacks() throws IOException {
        GivenFile file = given("var s = \"你好\";\n".getBytes(GBK), GBK);
        assertThat(saved(file, "var s = \"世界\";\n")).isEqualTo("var s = \"世界\";\n".getBytes(GBK));
        assertThatThrownBy(() -> saved(file, "\n// 😀")).hasMessage("line 2 has a character that GBK lacks");
        assertThat(path()).hasBinaryContent("var s = \"世界\";\n".getBytes(GBK));
    }

    @Test
    void keepsCommentsInAnUnknownCodePage() throws IOException {
        GivenFile file = given("// café\nint a;\n".getBytes(ISO_8859_1), null);
        assertThat(saved(file, "int b;\n" + file.look().text()))
                .isEqualTo("int b;\n// café\nint a;\n".getBytes(ISO_8859_1));
        assertThatThrownBy(() -> saved(file, file.look().text().replace("caf", "the caf")))
                .hasMessageContaining("--encoding");
    }

    @Test
    void seesAChangeOfTheSameSizeAndTime() throws IOException {
        GivenFile file = given("int a;".getBytes(UTF_8), null);
        String version = file.look().version();
        FileTime time = Files.getLastModifiedTime(path());
        Files.setLastModifiedTime(Files.writeString(path(), "int b;"), time);
        assertThatThrownBy(() -> file.save("int c;", version)).hasMessageContaining("changed elsewhere");
        assertThat(folder.toFile().list()).containsExactly("Program.cs");
        assertThat(path()).hasContent("int b;");
    }

    @Test
    void doesNotBringBackAFileThatWasRemoved() throws IOException {
        GivenFile file = given("int a;".getBytes(UTF_8), null);
        String version = file.look().version();
        Files.delete(path());
        assertThat(file.look().problem()).contains("no such file");
        assertThatThrownBy(() -> file.save("int c;", version)).hasMessageContaining("no such file");
        assertThat(path()).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsALinkAndThePermissions() throws IOException {
        Path real = Files.writeString(folder.resolve("Real.cs"), "int a;");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rwxr-----"));
        Files.createSymbolicLink(path(), real);
        saved(GivenFile.open(path().toString(), null, Varsharp.create()), "int b;");
        assertThat(path()).isSymbolicLink();
        assertThat(real).hasContent("int b;");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rwxr-----");
    }

    private Path path() {
        return folder.resolve("Program.cs");
    }

    private GivenFile given(byte[] bytes, Charset named) throws IOException {
        return GivenFile.open(Files.write(path(), bytes).toString(), named, Varsharp.create());
    }

    private byte[] saved(GivenFile file, String text) throws IOException {
        file.save(text, file.look().version());
        return Files.readAllBytes(path());
    }
}
