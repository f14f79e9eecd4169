package varsharp.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import varsharp.api.SourceEncodingException;
import varsharp.api.SourceFile;

/** Files as people save them. */
class SourceDecoderTest {
    private static final Charset GBK = Charset.forName("GBK");
    private static final String PROGRAM = "var 名字 = \"café\"; // 注释\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeNeedsNoOptionWithOrWithoutAMark(String encoding) throws Exception {
        Charset charset = Charset.forName(encoding);

        assertThat(SourceDecoder.decode("a.cs", PROGRAM.getBytes(charset)).text())
                .isEqualTo(PROGRAM);
        assertThat(SourceDecoder.decode("a.cs", ("\uFEFF" + PROGRAM).getBytes(charset), GBK)
                        .text())
                .isEqualTo(PROGRAM);
    }

    @Test
    void aLegacyCodePageIsReadWhenOnlyCommentsNeedIt() throws Exception {
        byte[] bytes = "#region 字段\nF(\"//\", '\"'); /* 变量*/ G(); // 注释\nH();".getBytes(GBK);

        assertThat(SourceDecoder.decode("a.cs", bytes).text())
                .contains("*/ G();")
                .endsWith("\nH();");
    }

    @Test
    void aLegacyCodePageInAStringNeedsTheOption() throws Exception {
        String text = "// 注释\nF(\"http://变量\");";

        assertThatThrownBy(() -> SourceDecoder.decode("a.cs", text.getBytes(GBK)))
                .isInstanceOf(SourceEncodingException.class)
                .hasMessageContainingAll("a.cs", "line 2", "--encoding");
        assertThat(SourceDecoder.decode("a.cs", text.getBytes(GBK), GBK).text()).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "\u2028"})
    void everyLineBreakCountsOnce(String lineBreak) {
        SourceFile file = new SourceFile("a.cs", "a" + lineBreak + lineBreak + "\tb" + lineBreak);
        int offset = file.text().indexOf('b');

        assertThat(file.span(offset, offset + 1)).hasToString("a.cs(3,2)");
        assertThat(file.lineText(3)).isEqualTo("\tb");
    }
}
