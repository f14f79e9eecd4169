package varsharp.api;

import java.util.Locale;

/** Whether a diagnostic stops the program from running. */
public enum Severity {
    ERROR,
    WARNING,
    /** Nothing is wrong under the rules in force. */
    INFO;

    /** The word printed before the code. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
