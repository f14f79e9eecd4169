package varsharp.binding.context;

import varsharp.bound.Label;

/**
 * A statement that encloses the code being bound and limits or receives its jumps.
 *
 * @param next where {@code continue} goes, in a loop
 * @param exit where {@code break} goes, in a loop or a switch
 * @param cases where {@code goto case} goes, in a switch
 */
public record Region(Region parent, Kind kind, Label next, Label exit, SwitchCases cases) {
    /** The statements, and parts of statements, that matter. */
    public enum Kind {
        LOOP,
        SWITCH,
        TRY_WITH_CATCH,
        CATCH,
        FILTER,
        FINALLY,
        LOCK
    }
}
