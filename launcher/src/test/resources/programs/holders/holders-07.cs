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
    static object ElapsedTimerContext(object x)
    {
        var local = new AsyncLocal<object> { Value = x }; var timer = new System.Timers.Timer(600000); local.Value = null; return timer;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ElapsedTimerDisposedButHeld(object x)
    {
        var timer = new System.Timers.Timer(600000); timer.Elapsed += (sender, e) => GC.KeepAlive(x); timer.Start(); timer.Dispose(); return timer;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ElapsedTimerStopped(object x)
    {
        var timer = new System.Timers.Timer(600000); timer.Elapsed += (sender, e) => GC.KeepAlive(x); timer.Start(); timer.Stop(); return "a";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ThreadFinished(object x)
    {
        var thread = new Thread(state => { }); thread.Start(x); thread.Join(); return thread;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ThreadLocalOfEndedThread(object x)
    {
        var local = new ThreadLocal<object>(); var thread = new Thread(state => local.Value = state); thread.Start(x); thread.Join(); Thread.Sleep(30); return local;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ThreadLocalTracked(object x)
    {
        var local = new ThreadLocal<object>(true); var thread = new Thread(state => local.Value = state); thread.Start(x); thread.Join(); return local;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ThreadUnstarted(object x)
    {
        return new Thread(() => GC.KeepAlive(x));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object TimerWithoutContext(object x)
    {
        var local = new AsyncLocal<object> { Value = x }; Timer timer; using (ExecutionContext.SuppressFlow()) timer = new Timer(state => { }, null, -1, -1); local.Value = null; return timer;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = TimerWithoutContext(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = ElapsedTimerStopped(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = ElapsedTimerDisposedButHeld(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = ElapsedTimerContext(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = ThreadUnstarted(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = ThreadFinished(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = ThreadLocalOfEndedThread(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = ThreadLocalTracked(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 TimerWithoutContext: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 ElapsedTimerStopped: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 ElapsedTimerDisposedButHeld: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 ElapsedTimerContext: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 ThreadUnstarted: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 ThreadFinished: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 ThreadLocalOfEndedThread: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 ThreadLocalTracked: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
