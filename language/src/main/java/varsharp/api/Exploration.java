package varsharp.api;

import java.util.List;

/**
 * What a search found.
 *
 * @param whyIncomplete null if every distinct interleaving was run
 * @param executions how many ran to their end
 * @param outcomes one for each distinct status and output
 * @param failures each distinct deadlock and unhandled exception
 */
public record Exploration(
        String whyIncomplete,
        long executions,
        List<Ending> outcomes,
        List<Race> races,
        List<LostUpdate> lostUpdates,
        List<TornRead> tornReads,
        List<Ending> failures) {

    public boolean isComplete() {
        return whyIncomplete == null;
    }

    /** A lost update is not one by itself: on a volatile variable, the outcomes show whether it matters. */
    public boolean hasFaults() {
        return !races.isEmpty() || !tornReads.isEmpty() || !failures.isEmpty();
    }

    /** How an execution can end. */
    public enum Status {
        EXIT,
        THROWS,
        DEADLOCK
    }

    /** The steps that matter to a finding, and the schedule of an execution that has them. */
    public record Witness(List<Row> rows, String schedule) {}

    /**
     * One step of a witness.
     *
     * @param line 0 if the step belongs to no statement
     * @param key whether the finding is about this very step
     * @param afterGap whether steps that matter were left out before it
     */
    public record Row(int thread, String threadName, int line, String action, boolean key, boolean afterGap) {}

    /** The detail is what standard error would show: the exception, or who holds and wants what; or empty. */
    public record Ending(Status status, int exitCode, String output, String detail, Witness witness) {}

    /** A variable: its own name, such as {@code X}, and its path, such as {@code point.X}. */
    public record Variable(String name, String path, boolean insideLibrary) {}

    /** An access from the user's code, or from library code that the line calls. */
    public record Access(String threadName, String file, int line, boolean writes) {}

    /** The accesses are in the order of the witness. */
    public record Race(Variable variable, Access first, Access second, Witness witness) {}

    /** An update overwrote a write that came after its own read. */
    public record LostUpdate(Variable variable, Access update, Access lost, Witness witness) {}

    /** A read that got only part of a write. */
    public record TornRead(Variable variable, Access read, String value, List<WordRead> words, Witness witness) {}

    /**
     * One word of a torn read.
     *
     * @param writer the write that it came from; null if that was before any other thread ran
     * @param written the whole value of that write
     */
    public record WordRead(String part, String content, Access writer, String written) {}

    /** How far a search has come. The waiting executions are those planned so far; running them may plan more. */
    public record Progress(long executions, int waiting, int outcomes, int faults) {}
}
