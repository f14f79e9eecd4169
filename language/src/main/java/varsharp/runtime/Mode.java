package varsharp.runtime;

/**
 * How a program is lowered.
 *
 * @param observed whether every variable lives in a {@link Container} and every access goes through {@link Memory}
 * @param minimalClosures whether a delegate keeps only the variables it uses, instead of their whole scopes
 * @param inlines whether small functions are built into their callers; never so when observed
 */
public record Mode(boolean observed, boolean minimalClosures, boolean inlines) {
    /** Each call has a frame of its own, as a debugger expects. */
    public static final Mode DEBUGGABLE = new Mode(false, false, false);

    public Mode(boolean observed, boolean minimalClosures) {
        this(observed, minimalClosures, !observed);
    }
}
