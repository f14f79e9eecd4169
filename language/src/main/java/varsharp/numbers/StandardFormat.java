package varsharp.numbers;

/** A numeric format string that is a letter and an optional precision. Any other is a custom one. */
record StandardFormat(char letter, int precision) {
    static final int NO_PRECISION = -1;

    private static final int MAX_PRECISION = 999_999_999;

    /** Null for a custom format. One with too great a precision gets a letter that no type has. */
    static StandardFormat of(String format) {
        if (format == null || format.isEmpty() || format.charAt(0) == 0) {
            return new StandardFormat('G', NO_PRECISION);
        }
        char letter = format.charAt(0);
        if (letter >= 128 || !Character.isLetter(letter)) {
            return null;
        }
        long precision = 0;
        for (int i = 1; i < format.length(); i++) {
            if (format.charAt(i) < '0' || format.charAt(i) > '9') {
                return null;
            }
            precision = precision * 10 + format.charAt(i) - '0';
            if (precision > MAX_PRECISION) {
                return new StandardFormat('?', NO_PRECISION);
            }
        }
        return new StandardFormat(letter, format.length() == 1 ? NO_PRECISION : (int) precision);
    }

    char kind() {
        return Character.toUpperCase(letter);
    }

    int precisionOr(int fallback) {
        return precision == NO_PRECISION ? fallback : precision;
    }

    char exponentMark() {
        return letter == kind() ? 'E' : 'e';
    }

    boolean isGeneral() {
        return kind() == 'G' || kind() == 'R';
    }

    boolean wantsEveryDigit() {
        return isGeneral() && precision <= 0;
    }
}
