package varsharp.api;

import java.util.List;

/**
 * What a search found.
 *
 * @param whyIncomplete null if no order of the threads can have a fault that is not listed
 * @param executions how many ran to their end
 * @param outcomes one for each distinct status, exit code and output
 * @param failures each distinct deadlock, failed assertion, and unhandled or unobserved exception
 */
public record Exploration(
        String whyIncomplete,
        long executions,
        List<Ending> outcomes,
        List<Race> races,
        List<LostUpdate> lostUpdates,
        List<TornRead> tornReads,
        List<Ending> failures,
        Coverage coverage) {

    public boolean isComplete() {
        return whyIncomplete == null;
    }

    /** A lost update is not one by itself: on a volatile variable, the outcomes show whether it matters. */
    public boolean hasFaults() {
        return races.stream().anyMatch(race -> !race.harmless()) || !tornReads.isEmpty() || !failures.isEmpty();
    }

    /** How an execution can end, or fail. The last two leave it running, and so are no outcomes. */
    public enum Status {
        EXIT,
        THROWS,
        DEADLOCK,
        ASSERTION,
        UNOBSERVED
    }

    /** How much of what the program can print is among the outcomes. */
    public enum Outputs {
        ALL,
        /** Any other output has the same pieces as a listed one, in another order. */
        ALL_UP_TO_ORDER,
        SOME
    }

    /**
     * What the search covered, and what its verdict rests on.
     *
     * @param randomExecutions how many executions, whether or not they ended, were chosen at random
     * @param unfinished how many were cut off for running too long
     * @param states how many distinct states it recognized; 0 if it did not look for any
     * @param restsOnVolatile whether threads were ordered by volatile accesses alone, under sequential consistency
     */
    public record Coverage(
            Outputs outputs, long randomExecutions, long unfinished, long states, boolean restsOnVolatile) {}

    /**
     * The steps that matter to a finding, and the schedule of an execution that has them.
     *
     * @param expiry null if the finding was also seen without a long timeout running out early
     */
    public record Witness(List<Row> rows, String schedule, Expiry expiry) {}

    /** A timeout or delay that runs out while another thread is held up for all that time. */
    public record Expiry(int line, int milliseconds) {}

    /**
     * One step of a witness.
     *
     * @param line 0 if the step belongs to no statement
     * @param key whether the finding is about this very step
     * @param afterGap whether steps that matter were left out before it
     */
    public record Row(int thread, String threadName, int line, String action, boolean key, boolean afterGap) {}

    /**
     * An outcome or a failure.
     *
     * @param detail what standard error would show: the exception, or who holds and wants what; or empty
     * @param cure the usual one; null for an ordinary exit, unless only a weak memory allows it
     */
    public record Ending(Status status, int exitCode, String output, String detail, Witness witness, String cure) {}

    /** A variable: its own name, such as {@code X}, and its path, such as {@code point.X}. */
    public record Variable(String name, String path, boolean insideLibrary) {}

    /** An access from the user's code, or from library code that the line calls. */
    public record Access(String threadName, String file, int line, boolean writes) {}

    /**
     * The accesses are in the order of the witness.
     *
     * @param harmless whether it only reads a reference that is safely published, as double-checked locking does
     * @param cure null if it is harmless
     */
    public record Race(
            Variable variable, Access first, Access second, Witness witness, boolean harmless, String cure) {}

    /** An update overwrote a write that came after its own read. */
    public record LostUpdate(Variable variable, Access update, Access lost, Witness witness, String cure) {}

    /** A read that got only part of a write. */
    public record TornRead(
            Variable variable, Access read, String value, List<WordRead> words, Witness witness, String cure) {}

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
