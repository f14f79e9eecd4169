package varsharp.launcher.common;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import varsharp.api.Limit;
import varsharp.api.Options;

/** The kinds of amount that limits take, with their units. */
enum Quantity {
    TIME(
            "seconds, or a time such as 500ms, 10s or 2m",
            nanos -> Limit.time(Duration.ofNanos(nanos)),
            Map.of(
                    "",
                    1_000_000_000L,
                    "ms",
                    1_000_000L,
                    "s",
                    1_000_000_000L,
                    "m",
                    60_000_000_000L,
                    "h",
                    3_600_000_000_000L)),
    COUNT("a number of statements", Limit::steps, Map.of("", 1L, "k", 1_000L, "m", 1_000_000L)),
    SIZE(
            "megabytes, or a size such as 512k, 64m or 2g",
            Limit::memory,
            Map.of(
                    "", 1L << 20, "k", 1L << 10, "kb", 1L << 10, "m", 1L << 20, "mb", 1L << 20, "g", 1L << 30, "gb",
                    1L << 30));

    private static final Pattern AMOUNT = Pattern.compile("(\\d*\\.?\\d+)([a-z]*)");

    private final String expected;
    private final LongFunction<Limit> bound;
    private final Map<String, Long> units;

    Quantity(String expected, LongFunction<Limit> bound, Map<String, Long> units) {
        this.expected = expected;
        this.bound = bound;
        this.units = units;
    }

    /** Adds the limit that an option sets, if it was given, with a reason that names the option. */
    Options limit(Options options, String option, String text) {
        if (text == null) {
            return options;
        }
        Matcher parts = AMOUNT.matcher(text.toLowerCase(Locale.ROOT));
        Long unit = parts.matches() ? units.get(parts.group(2)) : null;
        if (unit == null || new BigDecimal(parts.group(1)).signum() == 0) {
            throw CommandException.usage(option + " takes " + expected + ", above zero, not '" + text + "'");
        }
        long amount = new BigDecimal(parts.group(1))
                .multiply(BigDecimal.valueOf(unit))
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
        return options.withLimit(bound.apply(amount).setBy(option + " " + text));
    }
}
