package varsharp.api;

/** Whether a diagnostic stops the program from running. */
public enum Severity {
    ERROR,
    WARNING;

    /** The word printed before the code. */
    public String label() {
        return this == ERROR ? "error" : "warning";
    }
}
