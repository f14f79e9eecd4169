package varsharp.library.time;

/** A text or a format string that .NET rejects. */
public final class BadTimeText extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean overflow;

    BadTimeText(String message) {
        this(message, false);
    }

    BadTimeText(String message, boolean overflow) {
        super(message, null, false, false);
        this.overflow = overflow;
    }

    /** The exception that .NET throws. */
    public String typeName() {
        return overflow ? "System.OverflowException" : "System.FormatException";
    }

    static BadTimeText format() {
        return new BadTimeText("Input string was not in a correct format.");
    }

    static BadTimeText date(String text) {
        return new BadTimeText("String '" + text + "' was not recognized as a valid DateTime.");
    }
}
