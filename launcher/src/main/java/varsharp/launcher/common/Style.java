package varsharp.launcher.common;

/** The colours and weights of terminal text. */
public enum Style {
    BOLD(1),
    DIM(2),
    RED(31),
    GREEN(32),
    YELLOW(33),
    BLUE(34),
    MAGENTA(35),
    CYAN(36);

    private final int code;

    Style(int code) {
        this.code = code;
    }

    /** The text in this style, or unchanged where there is no colour. */
    public String apply(String text, boolean colour) {
        return colour ? "\033[" + code + "m" + text + "\033[0m" : text;
    }
}
