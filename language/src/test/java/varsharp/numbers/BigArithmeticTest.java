package varsharp.numbers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers that are large enough to be cut into pieces give what Java gives for them whole. */
class BigArithmeticTest {
    private final BigArithmetic arithmetic = new BigArithmetic(Allowance.UNLIMITED);
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"600000, 600000", "700000, 300000", "600000, 500000", "600000, 100", "100, 600000"})
    void multipliesAndDivides(int firstBits, int secondBits) {
        BigInteger x = new BigInteger(firstBits, random).negate();
        BigInteger y = new BigInteger(secondBits, random);
        BigInteger[] division = x.divideAndRemainder(y);
        assertThat(arithmetic.multiply(x, y).equals(x.multiply(y))).isTrue();
        assertThat(arithmetic.divide(x, y).equals(new BigArithmetic.Division(division[0], division[1])))
                .isTrue();
    }

    @Test
    void raisesToPowers() {
        BigInteger base = BigInteger.valueOf(-12);
        BigInteger modulus = new BigInteger(5000, random);
        BigInteger exponent = new BigInteger(200, random);
        assertThat(arithmetic.pow(base, 400_001).equals(base.pow(400_001))).isTrue();
        assertThat(arithmetic.modPow(exponent, exponent, modulus)).isEqualTo(exponent.modPow(exponent, modulus));
    }

    @Test
    void findsCommonDivisors() {
        BigInteger common = new BigInteger(33_000, random);
        BigInteger x = common.multiply(new BigInteger(500, random));
        BigInteger y = common.multiply(new BigInteger(500, random)).negate();
        assertThat(arithmetic.gcd(x, y)).isEqualTo(x.gcd(y));
    }

    @Test
    void writesAndReadsDigits() {
        BigInteger value = new BigInteger(50_000, random)
                .multiply(BigInteger.TEN.pow(20_000))
                .add(BigInteger.TWO);
        BigIntegerText text = new BigIntegerText(Allowance.UNLIMITED);
        assertThat(text.decimal(value)).isEqualTo(value.toString());
        assertThat(text.parse(value.toString(), 10)).isEqualTo(value);
        assertThat(text.parse(value.toString(16), 16)).isEqualTo(value);
    }
}
