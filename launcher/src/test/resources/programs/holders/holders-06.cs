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
    static object DisposedLinkedSourceAndParent(object x)
    {
        var parent = new CancellationTokenSource(); parent.Token.Register(() => GC.KeepAlive(x)); var linked = CancellationTokenSource.CreateLinkedTokenSource(parent.Token); linked.Dispose(); return linked;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object LinkedSourceKeepsParent(object x)
    {
        var parent = new CancellationTokenSource(); parent.Token.Register(() => GC.KeepAlive(x)); return CancellationTokenSource.CreateLinkedTokenSource(parent.Token);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object TimedSourceDisposed(object x)
    {
        using (var source = new CancellationTokenSource(600000)) source.Token.Register(() => GC.KeepAlive(x)); return "a";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object TimeoutCalledOff(object x)
    {
        var source = new CancellationTokenSource(600000); source.Token.Register(() => GC.KeepAlive(x)); source.CancelAfter(-1); return "a";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object TimerContext(object x)
    {
        var local = new AsyncLocal<object> { Value = x }; var timer = new Timer(state => { }, null, -1, -1); local.Value = null; return timer;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object TimerDisposedButHeld(object x)
    {
        var timer = new Timer(state => { }, x, 600000, 600000); timer.Dispose(); return timer;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object TimerDropped(object x)
    {
        _ = new Timer(state => GC.KeepAlive(x), null, 600000, 600000); return "a";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object TimerPaused(object x)
    {
        var timer = new Timer(state => { }, x, 600000, 600000); timer.Change(-1, -1); return timer;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = LinkedSourceKeepsParent(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = DisposedLinkedSourceAndParent(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = TimedSourceDisposed(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = TimeoutCalledOff(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = TimerDropped(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = TimerPaused(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = TimerDisposedButHeld(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = TimerContext(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 LinkedSourceKeepsParent: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 DisposedLinkedSourceAndParent: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 TimedSourceDisposed: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 TimeoutCalledOff: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 TimerDropped: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 TimerPaused: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 TimerDisposedButHeld: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 TimerContext: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
