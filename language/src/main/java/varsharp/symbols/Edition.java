package varsharp.symbols;

/**
 * Which class library a program is compiled against. A schedule counts the accesses that the library and the compiled
 * code make, so it replays only with the edition that it was made with.
 */
public enum Edition {
    CURRENT("library"),

    /** The library of the release that printed {@code v1} schedules. */
    V1("library-v1");

    private final String folder;

    Edition(String folder) {
        this.folder = folder;
    }

    /** Where its files are among the resources. */
    public String folder() {
        return folder;
    }
}
