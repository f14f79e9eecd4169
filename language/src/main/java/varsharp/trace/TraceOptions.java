package varsharp.trace;

/**
 * How to trace.
 *
 * @param wordSize 32 or 64, which decides the accesses that are atomic
 * @param contents whether to report {@link Event.Contents}, which take time to work out
 */
public record TraceOptions(int wordSize, boolean contents) {}
