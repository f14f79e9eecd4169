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
    static object ContinuationCanceled(object x)
    {
        var gate = new TaskCompletionSource<int>(); var source = new CancellationTokenSource(); var next = gate.Task.ContinueWith(done => GC.KeepAlive(x), source.Token); source.Cancel(); return (gate, next);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ContinuationKeepsItsDelegate(object x)
    {
        return new TaskCompletionSource<int>().Task.ContinueWith(done => x != null);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ContinuationOfDroppedTask(object x)
    {
        new TaskCompletionSource<int>().Task.ContinueWith(done => x != null); return "a";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ContinuationRan(object x)
    {
        var gate = new TaskCompletionSource<object>(); var next = gate.Task.ContinueWith(done => 1, TaskContinuationOptions.ExecuteSynchronously); gate.SetResult(x); return next;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ContinuationSkipped(object x)
    {
        var gate = new TaskCompletionSource<int>(); var next = gate.Task.ContinueWith(done => x != null, TaskContinuationOptions.OnlyOnFaulted | TaskContinuationOptions.ExecuteSynchronously); gate.SetResult(1); return (gate, next);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object FaultedTaskException(object x)
    {
        var task = Task.FromException(new Exception { Data = { ["x"] = x } }); _ = task.Exception; return task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object FinishedTaskContext(object x)
    {
        var local = new AsyncLocal<object> { Value = x }; var task = new Task(() => { }); local.Value = null; task.RunSynchronously(); return task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object UnstartedTaskContext(object x)
    {
        var local = new AsyncLocal<object> { Value = x }; var task = new Task(() => { }); local.Value = null; return task;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = FinishedTaskContext(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = UnstartedTaskContext(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = FaultedTaskException(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = ContinuationKeepsItsDelegate(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = ContinuationRan(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = ContinuationSkipped(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = ContinuationCanceled(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = ContinuationOfDroppedTask(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 FinishedTaskContext: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 UnstartedTaskContext: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 FaultedTaskException: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 ContinuationKeepsItsDelegate: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 ContinuationRan: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 ContinuationSkipped: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 ContinuationCanceled: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 ContinuationOfDroppedTask: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
