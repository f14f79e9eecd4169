namespace System.Diagnostics;

// As in .NET, these calls exist only where TRACE is defined, and their text goes to the listeners.
public static class Trace
{
    public static TraceListenerCollection Listeners => Tracing.Listeners;
    public static bool AutoFlush { get => Tracing.AutoFlush; set => Tracing.AutoFlush = value; }
    public static int IndentLevel { get => Tracing.IndentLevel; set => Tracing.IndentLevel = value; }
    public static int IndentSize { get => Tracing.IndentSize; set => Tracing.IndentSize = value; }

    [Conditional("TRACE")] public static void Indent() => IndentLevel++;
    [Conditional("TRACE")] public static void Unindent() => IndentLevel--;
    [Conditional("TRACE")] public static void Flush() => Tracing.Each(listener => listener.Flush());
    [Conditional("TRACE")] public static void Close() => Tracing.Each(listener => listener.Close());

    [Conditional("TRACE")]
    public static void Assert(
        bool condition,
        [Runtime.CompilerServices.CallerArgumentExpression("condition")] string message = null,
        string detailMessage = null)
    {
        if (!condition) Tracing.Fail(message, detailMessage);
    }

    [Conditional("TRACE")]
    public static void Fail(string message, string detailMessage = null) => Tracing.Fail(message, detailMessage);

    [Conditional("TRACE")]
    public static void Write(object value, string category = null) => Tracing.Write(true, value, category);

    [Conditional("TRACE")]
    public static void WriteLine(object value, string category = null) => Tracing.WriteLine(true, value, category);

    [Conditional("TRACE")]
    public static void WriteIf(bool condition, object value, string category = null) =>
        Tracing.Write(condition, value, category);

    [Conditional("TRACE")]
    public static void WriteLineIf(bool condition, object value, string category = null) =>
        Tracing.WriteLine(condition, value, category);

    [Conditional("TRACE")]
    public static void TraceInformation(string format, params object[] args) => Report("Information", format, args);

    [Conditional("TRACE")]
    public static void TraceWarning(string format, params object[] args) => Report("Warning", format, args);

    [Conditional("TRACE")]
    public static void TraceError(string format, params object[] args) => Report("Error", format, args);

    private static void Report(string kind, string format, object[] args)
    {
        string text = args == null || args.Length == 0 ? format : string.Format(format, args);
        Tracing.Write(true, Environment.ProgramName + " " + kind + ": 0 : ", null);
        Tracing.WriteLine(true, text, null);
    }
}
