package varsharp.numbers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are what .NET gives. */
class DecimalValueTest {
    private static final DecimalValue MAX = DecimalValue.parse("79228162514264337593543950335");

    @ParameterizedTest
    @CsvSource({
        "1.10, 2.205, 3.305, 2.42550, 0.498866213151927437641723356, 1.10",
        "10.00, 4, 14.00, 40.00, 2.50, 2.00",
        "1, 3, 4, 3, 0.3333333333333333333333333333, 1",
        "100, 3, 103, 300, 33.333333333333333333333333333, 1",
        "-7.5, 0.25, -7.25, -1.875, -30, 0.00"
    })
    void keepsTheScaleOfEachOperation(
            String left, String right, String sum, String product, String quotient, String remainder) {
        DecimalValue a = DecimalValue.parse(left);
        DecimalValue b = DecimalValue.parse(right);
        assertThat(a.add(b)).hasToString(sum);
        assertThat(a.multiply(b)).hasToString(product);
        assertThat(a.divide(b)).hasToString(quotient);
        assertThat(a.remainder(b)).hasToString(remainder);
    }

    @Test
    void refusesWhatItCannotHold() {
        assertThatThrownBy(() -> MAX.add(DecimalValue.ONE)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> MAX.divide(DecimalValue.ZERO)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(MAX::toLong).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> DecimalValue.fromDouble(Double.NaN)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> DecimalValue.parse("1e99999999999")).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void roundsAwayDigitsBeyondItsPrecision() {
        assertThat(MAX.add(DecimalValue.parse("0.4"))).isEqualTo(MAX);
        assertThat(DecimalValue.parse("1e-99999999999").signum()).isZero();
        assertThat(DecimalValue.fromDouble(0.1 + 0.2)).hasToString("0.3");
        assertThat(DecimalValue.fromFloat(1.1f)).hasToString("1.1");
    }

    @Test
    void equalNumbersOfDifferentScalesShareAHashCode() {
        DecimalValue longer = DecimalValue.parse("1.00");
        assertThat(longer).isNotEqualTo(DecimalValue.ONE).isEqualByComparingTo(DecimalValue.ONE);
        assertThat(longer).hasSameHashCodeAs(DecimalValue.ONE);
    }

    @Property(tries = 200, seed = "1")
    void wordsSurviveARoundTrip(
            @ForAll int low,
            @ForAll int middle,
            @ForAll int high,
            @ForAll @IntRange(max = DecimalValue.MAX_SCALE) int scale,
            @ForAll boolean negative) {
        int flags = (scale << 16) | (negative ? Integer.MIN_VALUE : 0);
        DecimalValue value = DecimalValue.fromWords(low, middle, high, flags);
        assertThat(new int[] {value.word(0), value.word(1), value.word(2), value.word(3)})
                .containsExactly(low, middle, high, flags);
    }
}
