package varsharp.library.culture;

import com.ibm.icu.text.DecimalFormat;
import com.ibm.icu.text.DecimalFormatSymbols;
import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.ULocale;
import java.util.List;
import varsharp.numbers.NumberSetting;
import varsharp.numbers.Settings;

/** How each culture writes numbers, read from ICU's data as .NET reads it. */
public final class CultureNumbers {
    private static final Recent<String, Settings<NumberSetting>> LOADED = new Recent<>(CultureNumbers::load);

    private CultureNumbers() {}

    public static Settings<NumberSetting> of(String culture) {
        return culture.isEmpty() ? NumberSetting.INVARIANT : LOADED.get(culture);
    }

    private static Settings<NumberSetting> load(String culture) {
        ULocale locale = Locales.of(culture);
        DecimalFormat number = (DecimalFormat) NumberFormat.getNumberInstance(locale);
        DecimalFormat money = (DecimalFormat) NumberFormat.getCurrencyInstance(locale);
        DecimalFormat percent = (DecimalFormat) NumberFormat.getPercentInstance(locale);
        DecimalFormatSymbols symbols = number.getDecimalFormatSymbols();
        Settings<NumberSetting> settings = new Settings<>(NumberSetting.class);
        for (NumberSetting setting : NumberSetting.values()) {
            Object value = switch (setting) {
                case NUMBER_DECIMAL_SEPARATOR, PERCENT_DECIMAL_SEPARATOR -> symbols.getDecimalSeparatorString();
                case NUMBER_GROUP_SEPARATOR, PERCENT_GROUP_SEPARATOR -> symbols.getGroupingSeparatorString();
                case NUMBER_GROUP_SIZES, PERCENT_GROUP_SIZES -> groupSizes(number);
                case NUMBER_DECIMAL_DIGITS, PERCENT_DECIMAL_DIGITS -> number.getMaximumFractionDigits();
                case NUMBER_NEGATIVE_PATTERN -> layout(setting, number, true);
                case CURRENCY_SYMBOL -> locale.getCountry().isEmpty() ? "¤" : symbols.getCurrencySymbol();
                case CURRENCY_DECIMAL_SEPARATOR -> symbols.getMonetaryDecimalSeparatorString();
                case CURRENCY_GROUP_SEPARATOR -> symbols.getMonetaryGroupingSeparatorString();
                case CURRENCY_GROUP_SIZES -> groupSizes(money);
                case CURRENCY_DECIMAL_DIGITS -> money.getMaximumFractionDigits();
                case CURRENCY_POSITIVE_PATTERN -> layout(setting, money, false);
                case CURRENCY_NEGATIVE_PATTERN -> layout(setting, money, true);
                case PERCENT_SYMBOL -> symbols.getPercentString();
                case PERCENT_POSITIVE_PATTERN -> layout(setting, percent, false);
                case PERCENT_NEGATIVE_PATTERN -> layout(setting, percent, true);
                case PER_MILLE_SYMBOL -> symbols.getPerMillString();
                case POSITIVE_SIGN -> symbols.getPlusSignString();
                case NEGATIVE_SIGN -> symbols.getMinusSignString();
                case NAN_SYMBOL -> symbols.getNaN();
                case POSITIVE_INFINITY_SYMBOL -> symbols.getInfinity();
                case NEGATIVE_INFINITY_SYMBOL -> symbols.getMinusSignString() + symbols.getInfinity();
            };
            settings = settings.with(setting, value);
        }
        return settings;
    }

    private static List<Integer> groupSizes(DecimalFormat format) {
        int second = format.getSecondaryGroupingSize();
        return second == 0 ? List.of(format.getGroupingSize()) : List.of(format.getGroupingSize(), second);
    }

    /** Which of .NET's layouts ICU's pattern has; the first, if it has none of them. */
    private static int layout(NumberSetting setting, DecimalFormat format, boolean negative) {
        String[] sides = format.toPattern().split(";", -1);
        String shape = sides[negative ? sides.length - 1 : 0]
                .replaceAll("[#0,.]+", "n")
                .replaceAll("[¤%]", "\\$")
                .replace('\u00a0', ' ')
                .replaceAll("[^-n$() ]", "");
        boolean unsigned = negative && !shape.contains("-") && !shape.contains("(");
        return Math.max(setting.layouts().indexOf(unsigned ? "-" + shape : shape), 0);
    }
}
