package varsharp.launcher.common;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Text is measured in columns and never controls the terminal. */
class TerminalTextTest {
    @Test
    void ideographsAreWideAndCombiningMarksTakeNoRoom() {
        assertThat(TerminalText.width("a名e\u0301")).isEqualTo(4);
        assertThat(TerminalText.pad("名", 4)).isEqualTo("名  ");
    }

    @Test
    void cuttingNeverOverrunsOrSplitsACharacter() {
        assertThat(TerminalText.fit("名字名字", 4)).isEqualTo("名…");
        assertThat(TerminalText.fit("a😀b😀", 4)).isEqualTo("a😀…");
        assertThat(TerminalText.fit("abcd", 4)).isEqualTo("abcd");
    }

    @Test
    void controlCharactersAreEscaped() {
        assertThat(TerminalText.escape("a\033[0m\n\té")).isEqualTo("a\\u001B[0m\\n\té");
    }
}
