namespace System.Diagnostics;

// As in .NET, these calls exist only where DEBUG is defined, and their text goes to Trace's listeners.
public static class Debug
{
    public static bool AutoFlush { get => Tracing.AutoFlush; set => Tracing.AutoFlush = value; }
    public static int IndentLevel { get => Tracing.IndentLevel; set => Tracing.IndentLevel = value; }
    public static int IndentSize { get => Tracing.IndentSize; set => Tracing.IndentSize = value; }

    [Conditional("DEBUG")] public static void Indent() => IndentLevel++;
    [Conditional("DEBUG")] public static void Unindent() => IndentLevel--;
    [Conditional("DEBUG")] public static void Flush() => Tracing.Each(listener => listener.Flush());

    [Conditional("DEBUG")]
    public static void Assert(
        bool condition,
        [Runtime.CompilerServices.CallerArgumentExpression("condition")] string message = null,
        string detailMessage = null)
    {
        if (!condition) Tracing.Fail(message, detailMessage);
    }

    [Conditional("DEBUG")]
    public static void Fail(string message, string detailMessage = null) => Tracing.Fail(message, detailMessage);

    [Conditional("DEBUG")]
    public static void Write(object value, string category = null) => Tracing.Write(true, value, category);

    [Conditional("DEBUG")]
    public static void WriteLine(object value, string category = null) => Tracing.WriteLine(true, value, category);

    [Conditional("DEBUG")]
    public static void WriteLine(string message, string category = null) => Tracing.WriteLine(true, message, category);

    [Conditional("DEBUG")]
    public static void WriteLine(string format, params object[] args) =>
        Tracing.WriteLine(true, string.Format(format, args), null);

    [Conditional("DEBUG")]
    public static void WriteIf(bool condition, object value, string category = null) =>
        Tracing.Write(condition, value, category);

    [Conditional("DEBUG")]
    public static void WriteLineIf(bool condition, object value, string category = null) =>
        Tracing.WriteLine(condition, value, category);

    [Conditional("DEBUG")]
    public static void Print(string message) => Tracing.WriteLine(true, message, null);

    [Conditional("DEBUG")]
    public static void Print(string format, params object[] args) =>
        Tracing.WriteLine(true, string.Format(format, args), null);
}

public static class Debugger
{
    public static bool IsAttached => false;
}

public sealed class UnreachableException : Exception
{
    public UnreachableException(string message = null, Exception innerException = null)
        : base(message ?? "The program executed an instruction that was thought to be unreachable.", innerException) { }
}
