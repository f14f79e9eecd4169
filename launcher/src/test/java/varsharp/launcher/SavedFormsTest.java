package varsharp.launcher;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Files give the same result however an editor saved them. */
class SavedFormsTest {
    private static final Charset GBK = Charset.forName("GBK");
    private static final String MARK = "\uFEFF";

    @TempDir
    Path folder;

    enum Form {
        UTF_8_WITH_MARK,
        UTF_16_LITTLE_ENDIAN,
        UTF_16_BIG_ENDIAN,
        UTF_16_WITHOUT_MARK,
        CRLF,
        CR,
        TABS,
        NO_BREAK_SPACES,
        IDEOGRAPHIC_SPACES,
        GBK_COMMENTS;

        byte[] save(String text) {
            return switch (this) {
                case UTF_8_WITH_MARK -> (MARK + text).getBytes(UTF_8);
                case UTF_16_LITTLE_ENDIAN -> (MARK + text).getBytes(UTF_16LE);
                case UTF_16_BIG_ENDIAN -> (MARK + text).getBytes(UTF_16BE);
                case UTF_16_WITHOUT_MARK -> text.getBytes(UTF_16LE);
                case CRLF -> text.replace("\n", "\r\n").getBytes(UTF_8);
                case CR -> text.replace('\n', '\r').getBytes(UTF_8);
                case TABS -> indentWith("\t", text);
                case NO_BREAK_SPACES -> indentWith("\u00A0", text);
                case IDEOGRAPHIC_SPACES -> indentWith("\u3000", text);
                case GBK_COMMENTS -> text.replace("// ", "// 变量的生存期 ").getBytes(GBK);
            };
        }

        private static byte[] indentWith(String space, String text) {
            return text.replace("    ", space.repeat(4)).getBytes(UTF_8);
        }
    }

    @ParameterizedTest
    @EnumSource
    void everySampleGivesItsResult(Form form) throws IOException {
        for (Case sample : SamplesTest.samples()) {
            byte[] saved = form.save(Files.readString(sample.program()));
            sample.verify(Files.write(folder.resolve("作业 é.cs"), saved), "run");
        }
    }

    @Test
    void identifiersAndStringsMayBeInAnyScript() {
        assertThat(Cli.runSource("var 名字 = \"世界\"; var café = 2; Console.WriteLine(名字 + café);", "run"))
                .isEqualTo(new Cli.Result(0, "世界2\n", ""));
    }

    @Test
    void aLegacyCodePageOutsideCommentsNeedsTheEncodingOption() throws IOException {
        Path file = Files.writeString(folder.resolve("Hello.cs"), "Console.WriteLine(\"你好\");", GBK);

        Cli.Result refused = Cli.run(file);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("Hello.cs", "--encoding").hasLineCount(1);
        assertThat(Cli.run("run", "--encoding", "gbk", file)).isEqualTo(new Cli.Result(0, "你好\n", ""));
    }

    @Test
    void aProjectFolderRunsWithoutItsBuildOutput() throws IOException {
        write("Program.cs", "Console.WriteLine(Greeting.Text);");
        write("Model/Greeting.CS", "static class Greeting { public const string Text = \"hi\"; }");
        write("obj/Debug/AssemblyInfo.cs", "not C#");
        write("bin/Copy.cs", "not C#");
        write("._Program.cs", "not C#");
        write("Project.csproj", "<Project/>");

        assertThat(Cli.run(folder)).isEqualTo(new Cli.Result(0, "hi\n", ""));
        assertThat(Cli.run(folder, folder.resolve("Program.cs")).out()).isEqualTo("hi\n");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }
}
