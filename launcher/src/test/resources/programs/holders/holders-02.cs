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
    static object AwaitsDelayOfDisposedToken(object x)
    {
        static async Task Wait(CancellationToken token, object held) { await Task.Delay(-1, token); GC.KeepAlive(held); }
        var source = new CancellationTokenSource(); _ = Wait(source.Token, x); source.Dispose(); return source;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object AwaitsDelayOfToken(object x)
    {
        static async Task Wait(CancellationToken token, object held) { await Task.Delay(-1, token); GC.KeepAlive(held); }
        var source = new CancellationTokenSource(); _ = Wait(source.Token, x); return source;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object AwaitsDroppedPooledSource(object x)
    {
        static async Task Wait(Task gate, object held) { await gate; GC.KeepAlive(held); }
        _ = Wait(new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously).Task, x); return "a";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object AwaitsPooledSource(object x)
    {
        static async Task Wait(Task gate, object held) { await gate; GC.KeepAlive(held); }
        var gate = new TaskCompletionSource<int>(TaskCreationOptions.RunContinuationsAsynchronously); _ = Wait(gate.Task, x); return gate;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object CanceledDelayAndItsToken(object x)
    {
        var source = new CancellationTokenSource(); var registration = source.Token.Register(() => GC.KeepAlive(x)); _ = Task.Delay(600000, source.Token); source.Cancel(); return "a";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object OuterTaskOfSuspendedCall(object x)
    {
        static async Task Inner(object held) { await new TaskCompletionSource<int>().Task; GC.KeepAlive(held); }
        static async Task Outer(List<object> box) { Task inner = Inner(box[0]); box.Clear(); await inner; }
        return Outer(new List<object> { x });
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object SuspendedMethodContext(object x)
    {
        static async Task Wait() => await new TaskCompletionSource<int>().Task;
        var local = new AsyncLocal<object> { Value = x }; Task task = Wait(); local.Value = null; return task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object SuspendedValueTask(object x)
    {
        static async ValueTask<int> Wait(object held) { await new TaskCompletionSource<int>().Task; GC.KeepAlive(held); return 1; }
        return Wait(x);
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = AwaitsPooledSource(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = AwaitsDroppedPooledSource(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = AwaitsDelayOfToken(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = AwaitsDelayOfDisposedToken(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = CanceledDelayAndItsToken(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = OuterTaskOfSuspendedCall(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = SuspendedValueTask(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = SuspendedMethodContext(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 AwaitsPooledSource: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 AwaitsDroppedPooledSource: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 AwaitsDelayOfToken: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 AwaitsDelayOfDisposedToken: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 CanceledDelayAndItsToken: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 OuterTaskOfSuspendedCall: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 SuspendedValueTask: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 SuspendedMethodContext: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
