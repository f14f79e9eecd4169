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
    static object BagDropped(object x)
    {
        _ = new ConcurrentBag<object> { x }; return "a";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object PoolWorkDone(object x)
    {
        var done = new ManualResetEventSlim(); ThreadPool.QueueUserWorkItem(state => done.Set(), x); done.Wait(); Thread.Sleep(30); return done;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object RunResult(object x)
    {
        var task = Task.Run(() => x); task.Wait(); return task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ThreadContextAfterEnd(object x)
    {
        var local = new AsyncLocal<object> { Value = x }; var thread = new Thread(() => { }); thread.Start(); local.Value = null; thread.Join(); return thread;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ThreadFinishedDelegate(object x)
    {
        var thread = new Thread(() => GC.KeepAlive(x)); thread.Start(); thread.Join(); return thread;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ThreadLocalFactoryUsed(object x)
    {
        var local = new ThreadLocal<int>(() => x.GetHashCode()); _ = local.Value; return local;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ThreadLocalHeld(object x)
    {
        return new ThreadLocal<object> { Value = x };
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ThreadLocalOverwritten(object x)
    {
        var local = new ThreadLocal<object> { Value = x }; local.Value = null; return local;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = BagDropped(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = ThreadLocalHeld(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = ThreadLocalOverwritten(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = ThreadLocalFactoryUsed(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = ThreadContextAfterEnd(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = ThreadFinishedDelegate(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = PoolWorkDone(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = RunResult(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 BagDropped: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 ThreadLocalHeld: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 ThreadLocalOverwritten: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 ThreadLocalFactoryUsed: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 ThreadContextAfterEnd: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 ThreadFinishedDelegate: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 PoolWorkDone: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 RunResult: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
