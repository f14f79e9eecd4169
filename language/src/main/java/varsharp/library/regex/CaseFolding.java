package varsharp.library.regex;

import java.util.function.IntPredicate;
import varsharp.library.culture.Casing;

/** Which characters a pattern that ignores case takes for the same: those with the same lower case. */
record CaseFolding(Casing casing) {
    /** Capitals that are not the upper case of their own lower case, such as the signs for kelvin and ohm. */
    private static final String OTHER_CAPITALS = "\u212a\u212b\u2126\u1e9e\u03f4\u0130";

    boolean same(char a, char b) {
        return casing.toLower(a) == casing.toLower(b);
    }

    IntPredicate widened(IntPredicate set) {
        return c -> {
            int lower = casing.toLower(c);
            IntPredicate member = other -> casing.toLower(other) == lower && set.test(other);
            return set.test(lower)
                    || member.test(casing.toUpper(lower))
                    || member.test(Character.toTitleCase(lower))
                    || OTHER_CAPITALS.chars().anyMatch(member);
        };
    }
}
