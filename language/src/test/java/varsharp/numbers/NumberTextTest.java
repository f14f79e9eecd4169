package varsharp.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Default text and parsing. Format strings are tested by the recorded programs. */
class NumberTextTest {
    private static final int FLOAT_STYLE = 167;

    @ParameterizedTest
    @CsvSource({
        "1e16, 10000000000000000",
        "1e17, 1E+17",
        "0.0001, 0.0001",
        "0.00001, 1E-05",
        "-0.0, -0",
        "4.9e-324, 5E-324",
        "1e23, 9.999999999999999E+22",
        "0x1p89, 6.189700196426902E+26"
    })
    void printsDoublesAsDotNetDoes(String literal, String expected) {
        assertThat(NumberText.ofDouble(Double.parseDouble(literal))).isEqualTo(expected);
    }

    @Property(tries = 500, seed = "1")
    void textReadsBackAsTheSameValue(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits);
        if (Double.isFinite(value)) {
            assertThat(parse(NumberText.ofDouble(value), FLOAT_STYLE).toDouble())
                    .isEqualTo(value);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"' +12 '|7|12", "1,234.5-|111|-1234.5", "(7)|511|-7", "1.5|7|", "1e|167|", ",1|111|"})
    void stylesDecideWhatIsANumber(String text, int styles, Double expected) {
        Numeral numeral = parse(text, styles);
        assertThat(numeral == null ? null : numeral.toDouble()).isEqualTo(expected);
    }

    private static Numeral parse(String text, int styles) {
        return NumberParser.parse(text, styles, NumberSetting.INVARIANT, Allowance.UNLIMITED);
    }
}
