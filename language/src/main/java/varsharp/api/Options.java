package varsharp.api;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** How to compile and run. Options are immutable: each {@code with} method gives a changed copy. */
public final class Options implements Cloneable {
    /** What a delegate keeps alive. */
    public enum Closures {
        /** The whole scope of each variable that it uses, as Roslyn arranges it. */
        DOTNET,
        /** Only the variables that it uses. */
        MINIMAL
    }

    /** Which orders of reads and writes threads can see. */
    public enum MemoryModel {
        /** One order of all steps. */
        SC,
        /** Each thread's writes wait in a queue. */
        X64,
        /** What .NET allows on any processor. */
        DOTNET
    }

    private Integer languageVersion;
    private List<String> arguments = List.of();
    private Closures closures = Closures.DOTNET;
    private int wordSize = Integer.SIZE;
    private MemoryModel memoryModel = MemoryModel.SC;
    private String culture = "";
    private String schedule;
    private Long seed;
    private long maxExecutions;
    private Cancellation cancellation;
    private Consumer<Outcome> overflowExit;
    private Map<Limit.Kind, Limit> limits = Map.of();

    private Options() {}

    /** No limits, and what the command line does without flags. */
    public static Options defaults() {
        return new Options();
    }

    /** The major version of C# whose rules for variables apply; null leaves the choice to varsharp. */
    public Integer languageVersion() {
        return languageVersion;
    }

    public Options withLanguageVersion(Integer value) {
        Options copy = copy();
        copy.languageVersion = value;
        return copy;
    }

    /** What the entry point receives. */
    public List<String> arguments() {
        return arguments;
    }

    public Options withArguments(List<String> value) {
        Options copy = copy();
        copy.arguments = List.copyOf(value);
        return copy;
    }

    public Closures closures() {
        return closures;
    }

    public Options withClosures(Closures value) {
        Options copy = copy();
        copy.closures = value;
        return copy;
    }

    /** The bits that are read or written at once: 32 or 64. */
    public int wordSize() {
        return wordSize;
    }

    public Options withWordSize(int value) {
        if (value != Integer.SIZE && value != Long.SIZE) {
            throw new InvalidOptionException("the word size is 32 or 64, not " + value);
        }
        Options copy = copy();
        copy.wordSize = value;
        return copy;
    }

    public MemoryModel memoryModel() {
        return memoryModel;
    }

    public Options withMemoryModel(MemoryModel value) {
        Options copy = copy();
        copy.memoryModel = value;
        return copy;
    }

    /** The name of the culture that the program starts in; empty for the invariant one. */
    public String culture() {
        return culture;
    }

    public Options withCulture(String value) {
        Options copy = copy();
        copy.culture = value;
        return copy;
    }

    /** Replays the interleaving that a search described with this text; or null. */
    public String schedule() {
        return schedule;
    }

    public Options withSchedule(String value) {
        Options copy = copy();
        copy.schedule = value;
        return copy;
    }

    /** Interleaves threads at random, the same way for the same number; or null. */
    public Long seed() {
        return seed;
    }

    public Options withSeed(Long value) {
        Options copy = copy();
        copy.seed = value;
        return copy;
    }

    /** The most executions of a search; 0 for the default budget. */
    public long maxExecutions() {
        return maxExecutions;
    }

    public Options withMaxExecutions(long value) {
        Options copy = copy();
        copy.maxExecutions = value;
        return copy;
    }

    /** Null if only an interrupt of the caller cancels. */
    public Cancellation cancellation() {
        return cancellation;
    }

    public Options withCancellation(Cancellation value) {
        Options copy = copy();
        copy.cancellation = value;
        return copy;
    }

    /**
     * For a process that runs one program: takes the outcome of a stack overflow that is slow to unwind, and must end the
     * process. With null, the run unwinds however long that takes.
     */
    public Consumer<Outcome> overflowExit() {
        return overflowExit;
    }

    public Options withOverflowExit(Consumer<Outcome> value) {
        Options copy = copy();
        copy.overflowExit = value;
        return copy;
    }

    /** Null if there is none of this kind. */
    public Limit limit(Limit.Kind kind) {
        return limits.get(kind);
    }

    /** Replaces any limit of the same kind. */
    public Options withLimit(Limit limit) {
        Options copy = copy();
        copy.limits = new EnumMap<>(Limit.Kind.class);
        copy.limits.putAll(limits);
        copy.limits.put(limit.kind(), limit);
        return copy;
    }

    private Options copy() {
        try {
            return (Options) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
