package varsharp.trace;

/**
 * How the first release was told to trace.
 *
 * @deprecated use {@link varsharp.api.Varsharp#trace}
 */
@Deprecated
public record TraceOptions(int wordSize, boolean contents) {}
