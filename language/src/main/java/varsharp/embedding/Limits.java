package varsharp.embedding;

import varsharp.runtime.Outcome;

/** The bounds on a run: its time in nanoseconds, its statements and its memory in bytes. Each may be null. */
public record Limits(Limit time, Limit steps, Limit memory) {
    /** An amount, and how a run that exceeds it ends. */
    public record Limit(long amount, Outcome outcome) {}
}
