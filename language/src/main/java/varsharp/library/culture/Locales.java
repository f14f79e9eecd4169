package varsharp.library.culture;

import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** ICU's locales, by the names of .NET's cultures. */
public final class Locales {
    private static final List<ULocale> AVAILABLE = Arrays.asList(ULocale.getAvailableLocales());

    /** Where .NET's choice of a language's region is not ICU's. */
    private static final Map<String, String> CHOSEN_REGIONS =
            Map.of("ar", "ar-SA", "no", "nb-NO", "zh", "zh-CN", "zh-Hans", "zh-CN", "zh-Hant", "zh-HK");

    private Locales() {}

    /** One without data gets the root's, never that of the machine's own locale as ICU would have it. */
    static ULocale of(String culture) {
        ULocale locale = named(culture);
        return AVAILABLE.contains(new ULocale(locale.getLanguage())) ? locale : ULocale.ROOT;
    }

    static boolean isKnown(String culture) {
        ULocale locale = named(culture);
        return AVAILABLE.contains(locale)
                || (AVAILABLE.contains(ULocale.addLikelySubtags(locale))
                        && !locale.getCountry().isEmpty())
                || culture.equals("no-NO");
    }

    public static List<String> all() {
        Stream<String> names = AVAILABLE.stream().map(locale -> locale.getName().replace('_', '-'));
        return Stream.concat(Stream.of(""), names).toList();
    }

    /** The language and region of a culture, in the language of another. */
    public static String displayName(String culture, String inCulture) {
        ULocale reader = of(inCulture);
        return named(culture).getDisplayName(reader.equals(ULocale.ROOT) ? ULocale.ENGLISH : reader);
    }

    public static String threeLetterLanguage(String culture) {
        String language = named(culture).getLanguage();
        return language.length() == 3 ? language : named(culture).getISO3Language();
    }

    /** The culture of the region where a language is most spoken. */
    public static String specific(String culture) {
        String chosen = CHOSEN_REGIONS.get(culture);
        ULocale likely = ULocale.addLikelySubtags(named(culture));
        if (chosen != null || likely.getCountry().isEmpty()) {
            return chosen == null ? "" : chosen;
        }
        return AVAILABLE.contains(likely) ? likely.toLanguageTag() : culture + "-" + likely.getCountry();
    }

    private static ULocale named(String culture) {
        return new ULocale(culture.replace('-', '_'));
    }
}
