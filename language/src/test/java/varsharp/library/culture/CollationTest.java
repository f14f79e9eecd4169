package varsharp.library.culture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import varsharp.numbers.Allowance;

/** The quick path for plain text answers as ICU does. */
class CollationTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {0, TextComparison.IGNORE_CASE})
    void ordersEveryPairOfAsciiCharacters(int options) {
        Collation quick = new Collation("", options, Allowance.UNLIMITED);
        IcuCollation icu = new IcuCollation("", options, Allowance.UNLIMITED);
        for (char a = 0; a < 128; a++) {
            for (char b = 0; b < 128; b++) {
                assertThat(quick.compare("" + a, "" + b)).isEqualTo(icu.compare("" + a, "" + b));
            }
            // The NUL has no weight, but sends the text to ICU.
            assertThat(quick.hash(a + "\0")).isEqualTo(quick.hash("" + a));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, TextComparison.IGNORE_CASE})
    void searchesTextThatIsPartlyPlain(int options) {
        Collation quick = new Collation("", options, Allowance.UNLIMITED);
        IcuCollation icu = new IcuCollation("", options, Allowance.UNLIMITED);
        for (int i = 0; i < 3000; i++) {
            String text = text(random.nextInt(6));
            String value = text(1 + random.nextInt(2));
            int end = text.length();
            assertThat(quick.compare(text, value)).isEqualTo(icu.compare(text, value));
            assertThat(quick.find(text, value, 0, end)).isEqualTo(icu.find(text, value, 0, end));
            assertThat(quick.findLast(text, value, 0, end)).isEqualTo(icu.findLast(text, value, 0, end));
            assertThat(quick.startsWith(text, value)).isEqualTo(icu.startsWith(text, value));
            assertThat(quick.endsWith(text, value)).isEqualTo(icu.endsWith(text, value));
        }
    }

    private String text(int length) {
        String alphabet = "aaaAAee \r\né\u0301\0";
        StringBuilder text = new StringBuilder();
        random.ints(length, 0, alphabet.length()).forEach(index -> text.append(alphabet.charAt(index)));
        return text.toString();
    }
}
