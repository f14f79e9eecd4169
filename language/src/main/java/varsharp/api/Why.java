package varsharp.api;

import java.util.List;

/**
 * What keeps objects and variables alive at one moment of a run, or what let them go.
 *
 * @param at null if the run never came to the line or step that was asked for
 * @param answers for each name in the query, one for each instance made by then
 * @param holdings if the query has no names, what is held by anything but the entry point's variables, largest first
 * @param largestLocal in that case, the variable of the entry point that holds the most; or null
 * @param notes those of the whole run
 */
public record Why(
        Outcome outcome,
        Moment at,
        List<Answer> answers,
        List<Holding> holdings,
        Holding largestLocal,
        List<Event.Note> notes) {
    /**
     * What to ask. With neither a line nor a step, the moment is just before the entry point returns, or where the run
     * stops if it never does.
     *
     * @param names types ({@code Tab}), objects ({@code Tab#2}) and variables ({@code count}, {@code Make.count})
     * @param file the file that the line is in, or null for any
     * @param line asks about the last time that this line is about to run; or 0
     * @param step asks about the moment before this step; or 0
     */
    public record Query(List<String> names, SourceFile file, int line, long step) {}

    /** What an answer is about. */
    public enum Kind {
        OBJECT,
        STATIC,
        /** A local, a parameter, or a field of an object. */
        VARIABLE
    }

    /**
     * One object, or one instance of a variable.
     *
     * @param of the name in the query that chose it
     * @param paths a shortest path from each variable that is a root and holds it, up to five; if there is none, from
     *     the part of the runtime that does
     * @param otherPaths ways in which it would still be held once the cures of those paths were applied
     * @param end null while it is alive
     * @param referent for a variable, the answer about the object that it refers or last referred to; or null
     */
    public record Answer(
            String of,
            String name,
            Kind kind,
            Moment created,
            List<HolderPath> paths,
            List<HolderPath> otherPaths,
            End end,
            Answer referent) {
        public boolean isAlive() {
            return end == null;
        }

        public boolean isVariable() {
            return kind != Kind.OBJECT;
        }
    }

    /**
     * How something ended. {@link Moment#action()} says what let it go.
     *
     * @param lastHolder null if it ended with its scope, or if no variable held it in its last step
     */
    public record End(Moment at, Event.Reason reason, HolderPath lastHolder) {}
}
