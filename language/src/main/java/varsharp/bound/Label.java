package varsharp.bound;

/** The target of jumps, compared by identity. */
public final class Label {
    private final String name;

    public Label(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }
}
