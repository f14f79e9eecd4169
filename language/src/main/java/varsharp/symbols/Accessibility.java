package varsharp.symbols;

/** Who may name a type or member. */
public enum Accessibility {
    PRIVATE("private"),
    PRIVATE_PROTECTED("private protected"),
    PROTECTED("protected"),
    INTERNAL("internal"),
    PROTECTED_INTERNAL("protected internal"),
    PUBLIC("public");

    private final String keywords;

    Accessibility(String keywords) {
        this.keywords = keywords;
    }

    public String keywords() {
        return keywords;
    }
}
