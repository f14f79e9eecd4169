using System.Runtime.CompilerServices;
using System.Threading;

namespace System;

// An observed run must repeat exactly, so there the machine, the date and chance are all fixed.
public static class Environment
{
    private const int AbortExitCode = 134;
    private const int ObservedProcessors = 4;
    private const long ObservedStart = 1735732800000;

    public static string NewLine => "\n";
    public static bool Is64BitProcess => true;
    public static bool Is64BitOperatingSystem => true;
    public static int ProcessorCount => Specialized.IsObserved ? ObservedProcessors : Processors();
    public static int CurrentManagedThreadId => Thread.CurrentThread.ManagedThreadId;
    public static long TickCount64 => Clock.Nanoseconds() / 1000000;
    public static int TickCount => (int)TickCount64;

    public static extern int ExitCode { get; set; }
    public static extern void Exit(int exitCode);

    public static void FailFast(string message)
    {
        Console.EmitError("Process terminated. " + message + "\n");
        Exit(AbortExitCode);
    }

    public static string[] GetCommandLineArgs() => Arguments().Prepend("program").ToArray();

    internal static long UtcTicks() => DateTime.UnixEpochTicks + (Specialized.IsObserved
        ? ObservedStart * TimeSpan.TicksPerMillisecond + Clock.Nanoseconds() / 100
        : UnixMilliseconds() * TimeSpan.TicksPerMillisecond);

    internal static int NewSeed() => Specialized.IsObserved ? Interlocked.Increment(ref seeds) * 7919 : Entropy();

    private static int seeds;

    private static extern string[] Arguments();
    private static extern int Processors();
    private static extern long UnixMilliseconds();
    private static extern int Entropy();
}
