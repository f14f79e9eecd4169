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
    static object AsyncIteratorContext(object x)
    {
        static async IAsyncEnumerable<int> Steps() { await Task.CompletedTask; yield return 1; yield return 2; }
        var local = new AsyncLocal<object> { Value = x }; var walk = Steps().GetAsyncEnumerator(); _ = walk.MoveNextAsync().Result; local.Value = null; return walk;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object AsyncIteratorNotStarted(object x)
    {
        static async IAsyncEnumerable<int> Steps(object held) { await Task.Yield(); yield return 1; GC.KeepAlive(held); }
        return Steps(x);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object CanceledExceptionKeepsToken(object x)
    {
        var source = new CancellationTokenSource(); source.Token.Register(() => GC.KeepAlive(x)); return new OperationCanceledException(source.Token);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object LazyValue(object x)
    {
        var lazy = new Lazy<object>(() => x); _ = lazy.Value; return lazy;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object LockedObject(object x)
    {
        lock (x) { } return "a";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ParallelQueryNotRun(object x)
    {
        return new[] { x }.AsParallel().Select(item => 1);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object RegisteredAfterCancel(object x)
    {
        var source = new CancellationTokenSource(); source.Cancel(); return (source, source.Token.Register(() => GC.KeepAlive(x)));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object RegisteredAfterDispose(object x)
    {
        var source = new CancellationTokenSource(); var token = source.Token; source.Dispose(); return (source, token.Register(() => GC.KeepAlive(x)));
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = RegisteredAfterCancel(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = RegisteredAfterDispose(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = CanceledExceptionKeepsToken(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = AsyncIteratorNotStarted(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = AsyncIteratorContext(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = LockedObject(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = LazyValue(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = ParallelQueryNotRun(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 RegisteredAfterCancel: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 RegisteredAfterDispose: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 CanceledExceptionKeepsToken: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 AsyncIteratorNotStarted: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 AsyncIteratorContext: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 LockedObject: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 LazyValue: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 ParallelQueryNotRun: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
