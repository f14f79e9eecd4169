namespace System.Diagnostics;

public class Stopwatch
{
    public static readonly long Frequency = 1000000000;
    public static readonly bool IsHighResolution = true;

    private long banked;
    private long startedAt;

    public static long GetTimestamp() => Threading.Clock.Nanoseconds();

    public static TimeSpan GetElapsedTime(long startingTimestamp) =>
        new TimeSpan((GetTimestamp() - startingTimestamp) / 100);

    public static Stopwatch StartNew()
    {
        var stopwatch = new Stopwatch();
        stopwatch.Start();
        return stopwatch;
    }

    public bool IsRunning { get; private set; }
    public long ElapsedTicks => IsRunning ? banked + GetTimestamp() - startedAt : banked;
    public long ElapsedMilliseconds => ElapsedTicks / 1000000;
    public TimeSpan Elapsed => new TimeSpan(ElapsedTicks / 100);

    public void Start()
    {
        if (!IsRunning) startedAt = GetTimestamp();
        IsRunning = true;
    }

    public void Stop()
    {
        banked = ElapsedTicks;
        IsRunning = false;
    }

    public void Reset()
    {
        banked = 0;
        IsRunning = false;
    }

    public void Restart()
    {
        Reset();
        Start();
    }
}
