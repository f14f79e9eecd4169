package varsharp.numbers;

import java.util.List;

/** The properties of {@code NumberFormatInfo}, each with its value in the invariant culture. */
public enum NumberSetting {
    NUMBER_DECIMAL_SEPARATOR("."),
    NUMBER_GROUP_SEPARATOR(","),
    NUMBER_GROUP_SIZES(List.of(3)),
    NUMBER_DECIMAL_DIGITS(2),
    NUMBER_NEGATIVE_PATTERN(1),
    CURRENCY_SYMBOL("¤"),
    CURRENCY_DECIMAL_SEPARATOR("."),
    CURRENCY_GROUP_SEPARATOR(","),
    CURRENCY_GROUP_SIZES(List.of(3)),
    CURRENCY_DECIMAL_DIGITS(2),
    CURRENCY_POSITIVE_PATTERN(0),
    CURRENCY_NEGATIVE_PATTERN(0),
    PERCENT_SYMBOL("%"),
    PERCENT_DECIMAL_SEPARATOR("."),
    PERCENT_GROUP_SEPARATOR(","),
    PERCENT_GROUP_SIZES(List.of(3)),
    PERCENT_DECIMAL_DIGITS(2),
    PERCENT_POSITIVE_PATTERN(0),
    PERCENT_NEGATIVE_PATTERN(0),
    PER_MILLE_SYMBOL("‰"),
    POSITIVE_SIGN("+"),
    NEGATIVE_SIGN("-"),
    NAN_SYMBOL("NaN"),
    POSITIVE_INFINITY_SYMBOL("Infinity"),
    NEGATIVE_INFINITY_SYMBOL("-Infinity");

    public static final Settings<NumberSetting> INVARIANT = invariant();

    private final Object invariant;

    NumberSetting(Object invariant) {
        this.invariant = invariant;
    }

    /** For a setting that picks a layout, those to pick from: {@code n} is the number and {@code $} its symbol. */
    public List<String> layouts() {
        String all = switch (this) {
            case NUMBER_NEGATIVE_PATTERN -> "(n)|-n|- n|n-|n -";
            case CURRENCY_POSITIVE_PATTERN -> "$n|n$|$ n|n $";
            case CURRENCY_NEGATIVE_PATTERN ->
                "($n)|-$n|$-n|$n-|(n$)|-n$|n-$|n$-|-n $|-$ n|n $-|$ n-|$ -n|n- $|($ n)|(n $)|$- n";
            case PERCENT_POSITIVE_PATTERN -> "n $|n$|$n|$ n";
            case PERCENT_NEGATIVE_PATTERN -> "-n $|-n$|-$n|$-n|$n-|n-$|n$-|-$ n|n $-|$ n-|$ -n|n- $";
            default -> throw new IllegalStateException(this + " is not a layout");
        };
        return List.of(all.split("\\|", -1));
    }

    private static Settings<NumberSetting> invariant() {
        Settings<NumberSetting> settings = new Settings<>(NumberSetting.class);
        for (NumberSetting setting : values()) {
            settings = settings.with(setting, setting.invariant);
        }
        return settings;
    }
}
