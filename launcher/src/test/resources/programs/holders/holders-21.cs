using System.Collections;
using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using System.Threading.Channels;

class Listener
{
    public object Data;
    public event Action Changed;
    public void Hear() { }
    public Action Remember() => () => Console.Write(Data);
    public void Raise() => Changed?.Invoke();
}

class Thing0 { public int Id = 0; }
class Thing1 { public int Id = 1; }

static class Program
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ForEachAsyncFinished(object x)
    {
        var task = Parallel.ForEachAsync(new[] { x }, (item, token) => ValueTask.CompletedTask); task.Wait(); Thread.Sleep(30); return task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ParallelQueryRun(object x)
    {
        var list = new List<object> { x }; var query = list.AsParallel().Select(item => item); query.ToList(); list.Clear(); Thread.Sleep(30); return query;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = ParallelQueryRun(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = ForEachAsyncFinished(thing); return new WeakReference(thing); }

    static void Main()
    {
        var weak0 = Make0();
        var weak1 = Make1();
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();
        Console.WriteLine("Thing0 ParallelQueryRun: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 ForEachAsyncFinished: " + (weak1.IsAlive ? "alive" : "dead"));
    }
}
