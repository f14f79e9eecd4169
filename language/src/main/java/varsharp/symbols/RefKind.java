package varsharp.symbols;

/** How a variable is passed or returned. On a return or a local, {@code IN} stands for {@code ref readonly}. */
public enum RefKind {
    NONE(""),
    REF("ref"),
    OUT("out"),
    IN("in");

    private final String keyword;

    RefKind(String keyword) {
        this.keyword = keyword;
    }

    public String keyword() {
        return keyword;
    }
}
