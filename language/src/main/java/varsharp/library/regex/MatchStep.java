package varsharp.library.regex;

/**
 * An instruction of the matcher. A {@code direction} is 1, or -1 in a lookbehind and under {@code RightToLeft}. A
 * {@code register} is the first of those that the instruction shares with its partners.
 */
sealed interface MatchStep {
    /** A place in the instructions, which is known only once they have been laid out. */
    final class Label {
        int position;
    }

    /** From {@code min} to {@code max} characters of a set. */
    record Run(CharSet set, int min, int max, boolean lazy, int direction) implements MatchStep {}

    record At(Term.Anchor anchor) implements MatchStep {}

    record Again(Term.Reference reference, int direction) implements MatchStep {}

    record Matched(int slot) implements MatchStep {}

    /** Goes on, and comes back to {@code otherwise} if that fails. */
    record Choose(Label otherwise) implements MatchStep {}

    record Jump(Label target) implements MatchStep {}

    /** Notes the position, and how many choices are open. */
    record Mark(int register) implements MatchStep {}

    /** Gives up the choices made since the mark, and with {@code rewinds} goes back to its position. */
    record Cut(int register, boolean rewinds) implements MatchStep {}

    /** Captures from the mark to the position. */
    record Capture(int register, int slot, int popped) implements MatchStep {}

    /** A loop's registers count its turns, and hold where the last one began. */
    record StartLoop(int register) implements MatchStep {}

    /** Decides between another turn, which is the next instruction, and {@code exit}. */
    record Loop(int register, int min, int max, boolean lazy, Label exit) implements MatchStep {}

    record Turn(int register) implements MatchStep {}

    record Fail() implements MatchStep {}
}
