namespace System;

public sealed class AppDomain
{
    private AppDomain() { }

    [Shown("AppDomain.CurrentDomain")] private static readonly AppDomain current = Start();
    private int exiting;

    public static AppDomain CurrentDomain => current;
    public string FriendlyName => Environment.ProgramName;
    public string BaseDirectory => AppContext.BaseDirectory;
    public int Id => 1;
    public bool IsDefaultAppDomain() => true;

    public event EventHandler ProcessExit;
    public event UnhandledExceptionEventHandler UnhandledException;

    // The interpreter calls these two, once the program has used the domain.
    internal static void RaiseExit()
    {
        if (Interlocked.Exchange(ref current.exiting, 1) == 0) current.ProcessExit?.Invoke(current, EventArgs.Empty);
    }

    internal static void RaiseUnhandled(Exception exception)
    {
        try
        {
            current.UnhandledException?.Invoke(current, new UnhandledExceptionEventArgs(exception, true));
        }
        catch (Exception)
        {
            // The process is ending for the first exception.
        }
    }

    private static AppDomain Start()
    {
        Listen();
        return new AppDomain();
    }

    private static extern void Listen();
}

public static class AppContext
{
    public static string BaseDirectory => Environment.CurrentDirectory;
}

public delegate void UnhandledExceptionEventHandler(object sender, UnhandledExceptionEventArgs e);

public class UnhandledExceptionEventArgs : EventArgs
{
    public UnhandledExceptionEventArgs(object exception, bool isTerminating)
    {
        ExceptionObject = exception;
        IsTerminating = isTerminating;
    }

    public object ExceptionObject { get; }
    public bool IsTerminating { get; }
}
