package varsharp.library.time;

/** .NET's unit of time, a ten-millionth of a second. Dates count them from the start of the year 1. */
final class Ticks {
    static final long SECOND = 10_000_000;
    static final long MINUTE = 60 * SECOND;
    static final long HOUR = 60 * MINUTE;
    static final long DAY = 24 * HOUR;
    static final long LAST = 3_155_378_975_999_999_999L;
    static final int FRACTION_DIGITS = 7;

    private Ticks() {}

    /** The first digits of the fraction of a second; with {@code trimmed}, less its trailing zeros. */
    static String fraction(long ticks, int count, boolean trimmed) {
        String digits = padded(Math.abs(ticks % SECOND), FRACTION_DIGITS);
        int end = count;
        while (trimmed && end > 0 && digits.charAt(end - 1) == '0') {
            end--;
        }
        return digits.substring(0, end);
    }

    /** What the digits after a decimal point are worth, to the nearest tick. */
    static long ofFraction(String digits) {
        String eight = digits.concat("00000000").substring(0, FRACTION_DIGITS + 1);
        return (Long.parseLong(eight) + 5) / 10;
    }

    static String padded(long value, int width) {
        String digits = Long.toString(value);
        return "0".repeat(Math.max(width - digits.length(), 0)).concat(digits);
    }
}
