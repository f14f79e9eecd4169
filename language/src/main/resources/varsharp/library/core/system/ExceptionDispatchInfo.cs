namespace System.Runtime.ExceptionServices;

// Throws an exception again, elsewhere, without losing its stack trace.
public sealed class ExceptionDispatchInfo
{
    private ExceptionDispatchInfo(Exception source) => SourceException = source;

    public Exception SourceException { get; }

    public static ExceptionDispatchInfo Capture(Exception source) => new(source ?? throw Require.Null("source"));
    public static void Throw(Exception source) => Capture(source).Throw();
    public void Throw() => Exception.ThrowAgain(SourceException);
}
