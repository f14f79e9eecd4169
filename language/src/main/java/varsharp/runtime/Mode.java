package varsharp.runtime;

/**
 * How a program is lowered.
 *
 * @param observed whether every variable lives in a {@link Container} and every access goes through {@link Memory}
 * @param minimalClosures whether a delegate keeps only the variables it uses, instead of their whole scopes
 */
public record Mode(boolean observed, boolean minimalClosures) {
    public static final Mode FAST = new Mode(false, false);
}
