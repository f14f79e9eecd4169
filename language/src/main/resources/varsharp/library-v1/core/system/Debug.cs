namespace System.Diagnostics;

// As in .NET, these calls exist only where DEBUG is defined, and their text goes to a debugger, not to the console.
public static class Debug
{
    [Conditional("DEBUG")]
    public static void Assert(bool condition, string message = null, string detailMessage = null)
    {
        if (!condition) Abort(message);
    }

    [Conditional("DEBUG")]
    public static void Fail(string message) => Abort(message);

    [Conditional("DEBUG")]
    public static void Write(object value) { }

    [Conditional("DEBUG")]
    public static void WriteLine(object value) { }

    [Conditional("DEBUG")]
    public static void WriteLine(string format, params object[] args) { }

    [Conditional("DEBUG")]
    public static void WriteLineIf(bool condition, object value) { }

    [Conditional("DEBUG")]
    public static void Print(string format, params object[] args) { }

    private static void Abort(string message) => Environment.FailFast("Assertion failed.\n" + message);
}

public static class Debugger
{
    public static bool IsAttached => false;
}

public sealed class UnreachableException : Exception
{
    public UnreachableException(string message = null)
        : base(message ?? "The program executed an instruction that was thought to be unreachable.") { }
}
