package varsharp.library.regex;

/** The captures of a successful match, for each group's slot, from the oldest. */
public final class RegexMatch {
    private final int[][] bounds;

    RegexMatch(int[][] bounds) {
        this.bounds = bounds;
    }

    public int count(int slot) {
        return bounds[slot].length / 2;
    }

    public int start(int slot, int capture) {
        return bounds[slot][2 * capture];
    }

    public int end(int slot, int capture) {
        return bounds[slot][2 * capture + 1];
    }

    /** Of the group's last capture; empty if it has none. */
    String value(int slot, String input) {
        int last = count(slot) - 1;
        return last < 0 ? "" : input.substring(start(slot, last), end(slot, last));
    }
}
