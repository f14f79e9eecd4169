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
class Thing2 { public int Id = 2; }
class Thing3 { public int Id = 3; }
class Thing4 { public int Id = 4; }
class Thing5 { public int Id = 5; }
class Thing6 { public int Id = 6; }
class Thing7 { public int Id = 7; }

static class Program
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    static object DelayContext(object x)
    {
        var local = new AsyncLocal<object> { Value = x }; var delay = Task.Delay(600000); local.Value = null; return delay;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object DisposedTimerContext(object x)
    {
        var local = new AsyncLocal<object> { Value = x }; var timer = new Timer(state => { }, null, 600000, -1); local.Value = null; timer.Dispose(); return timer;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object LinkedSourceCanceled(object x)
    {
        var parent = new CancellationTokenSource(); var linked = CancellationTokenSource.CreateLinkedTokenSource(parent.Token); linked.Token.Register(() => GC.KeepAlive(x)); linked.Cancel(); return parent;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object OneShotTimerFired(object x)
    {
        var fired = new ManualResetEventSlim(); var timer = new Timer(state => fired.Set(), x, 0, -1); fired.Wait(); return timer;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object OneShotTimerFiredAndDropped(object x)
    {
        var fired = new ManualResetEventSlim(); var timer = new Timer(state => fired.Set(), x, 0, -1); fired.Wait(); Thread.Sleep(30); GC.KeepAlive(timer); return "a";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object PeriodicTimerDisposed(object x)
    {
        static async Task Wait(PeriodicTimer timer, object held) { while (await timer.WaitForNextTickAsync()) GC.KeepAlive(held); }
        var timer = new PeriodicTimer(TimeSpan.FromHours(1)); var task = Wait(timer, x); timer.Dispose(); task.Wait(); Thread.Sleep(30); return (timer, task);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object PeriodicTimerWaiter(object x)
    {
        static async Task Wait(PeriodicTimer timer, object held) { await timer.WaitForNextTickAsync(); GC.KeepAlive(held); }
        var timer = new PeriodicTimer(Timeout.InfiniteTimeSpan); _ = Wait(timer, x); return timer;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object TimeoutContext(object x)
    {
        var local = new AsyncLocal<object> { Value = x }; var source = new CancellationTokenSource(600000); local.Value = null; return source;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = OneShotTimerFired(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = OneShotTimerFiredAndDropped(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = DisposedTimerContext(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = TimeoutContext(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = DelayContext(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = PeriodicTimerWaiter(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = PeriodicTimerDisposed(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = LinkedSourceCanceled(thing); return new WeakReference(thing); }

    static void Main()
    {
        var weak0 = Make0();
        var weak1 = Make1();
        var weak2 = Make2();
        var weak3 = Make3();
        var weak4 = Make4();
        var weak5 = Make5();
        var weak6 = Make6();
        var weak7 = Make7();
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();
        Console.WriteLine("Thing0 OneShotTimerFired: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 OneShotTimerFiredAndDropped: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 DisposedTimerContext: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 TimeoutContext: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 DelayContext: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 PeriodicTimerWaiter: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 PeriodicTimerDisposed: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 LinkedSourceCanceled: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
