package varsharp.display;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.Locale;
import varsharp.numbers.NumberText;

/** The formats that a hole of a {@link Template} can ask for. Dates are ISO, since no culture is at hand. */
final class FieldFormats {
    private static final long TICKS_PER_SECOND = 10_000_000;
    private static final long TICKS_PER_DAY = TICKS_PER_SECOND * 86_400;

    private FieldFormats() {}

    static String format(Object value, String format) {
        return switch (format) {
            case "date" -> date((long) value);
            case "moment" -> date((long) value) + " " + time(Math.floorMod((long) value, TICKS_PER_DAY));
            case "duration" -> duration((long) value);
            case "guid-start" -> grouped((long) value, 8, 12);
            case "guid-end" -> grouped((long) value, 4);
            case "index" -> (int) value < 0 ? "^" + ~(int) value : value.toString();
            case "half" -> half((short) (int) value);
            case "bare" -> value.toString();
            default -> throw new IllegalStateException("no format is called " + format);
        };
    }

    /** With the fewest digits that read back as the same number. */
    private static String half(short bits) {
        float exact = Float.float16ToFloat(bits);
        for (int digits = 1; Float.isFinite(exact) && exact != 0; digits++) {
            BigDecimal rounded = new BigDecimal(exact).round(new MathContext(digits));
            if (Float.floatToFloat16(rounded.floatValue()) == bits) {
                return NumberText.ofDouble(rounded.doubleValue());
            }
        }
        return NumberText.ofDouble(exact);
    }

    /** An integer of 128 bits. */
    static String wide(long upper, long lower, boolean isSigned) {
        byte[] bits = ByteBuffer.allocate(2 * Long.BYTES)
                .putLong(upper)
                .putLong(lower)
                .array();
        return (isSigned ? new BigInteger(bits) : new BigInteger(1, bits)).toString();
    }

    /** Any number gives some date, since a torn read can produce any. */
    private static String date(long ticks) {
        return LocalDate.of(1, 1, 1).plusDays(ticks / TICKS_PER_DAY).toString();
    }

    private static String duration(long ticks) {
        long days = Math.abs(ticks / TICKS_PER_DAY);
        return (ticks < 0 ? "-" : "") + (days == 0 ? "" : days + ".") + time(Math.abs(ticks % TICKS_PER_DAY));
    }

    private static String time(long ticks) {
        long seconds = ticks / TICKS_PER_SECOND;
        long fraction = ticks % TICKS_PER_SECOND;
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60)
                + (fraction == 0 ? "" : String.format(Locale.ROOT, ".%07d", fraction));
    }

    private static String grouped(long bits, int... dashes) {
        StringBuilder digits = new StringBuilder(HexFormat.of().toHexDigits(bits));
        for (int i = dashes.length - 1; i >= 0; i--) {
            digits.insert(dashes[i], '-');
        }
        return digits.toString();
    }
}
