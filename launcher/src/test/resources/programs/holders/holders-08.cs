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
    static object AsyncLocalCleared(object x)
    {
        var local = new AsyncLocal<object> { Value = x }; local.Value = null; return local;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object AsyncLocalSetInsideCall(object x)
    {
        static async Task Set(AsyncLocal<object> local, object held) { local.Value = held; await Task.CompletedTask; }
        var local = new AsyncLocal<object>(); return (local, Set(local, x));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object CapturedContext(object x)
    {
        var local = new AsyncLocal<object> { Value = x }; var context = ExecutionContext.Capture(); local.Value = null; return context;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object LazyForced(object x)
    {
        var lazy = new Lazy<int>(() => x == null ? 0 : 1); _ = lazy.Value; return lazy;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object LazyPublished(object x)
    {
        var lazy = new Lazy<int>(() => x == null ? 0 : 1, LazyThreadSafetyMode.PublicationOnly); _ = lazy.Value; return lazy;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ThreadLocalDropped(object x)
    {
        _ = new ThreadLocal<object> { Value = x }; return "a";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ThreadLocalFactoryDisposed(object x)
    {
        var local = new ThreadLocal<int>(() => x.GetHashCode()); local.Dispose(); return local;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ThreadLocalTrackedDisposed(object x)
    {
        var local = new ThreadLocal<object>(true) { Value = x }; local.Dispose(); return local;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = ThreadLocalTrackedDisposed(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = ThreadLocalDropped(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = ThreadLocalFactoryDisposed(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = AsyncLocalCleared(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = AsyncLocalSetInsideCall(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = CapturedContext(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = LazyForced(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = LazyPublished(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 ThreadLocalTrackedDisposed: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 ThreadLocalDropped: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 ThreadLocalFactoryDisposed: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 AsyncLocalCleared: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 AsyncLocalSetInsideCall: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 CapturedContext: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 LazyForced: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 LazyPublished: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
