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
    static object FaultedMethodParameter(object x)
    {
        static async Task Fail(Task gate, object held) { await gate; GC.KeepAlive(held); throw new Exception(); }
        var gate = new TaskCompletionSource(); var task = Fail(gate.Task, x); gate.SetResult(); return task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object FinishedDelayKeepsItsToken(object x)
    {
        var source = new CancellationTokenSource(); source.Token.Register(() => GC.KeepAlive(x)); var task = Task.Delay(1, source.Token); task.Wait(); return task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object FinishedTaskKeepsItsToken(object x)
    {
        var source = new CancellationTokenSource(); source.Token.Register(() => GC.KeepAlive(x)); var task = Task.Run(() => { }, source.Token); task.Wait(); return task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object FinishedWaitAsyncKeepsItsTask(object x)
    {
        var gate = new TaskCompletionSource<int>(x); var limited = gate.Task.WaitAsync(TimeSpan.FromMinutes(10)); gate.SetResult(1); limited.Wait(); return limited;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object RunAsyncLambdaFinished(object x)
    {
        var task = Task.Run(async () => { await Task.Yield(); GC.KeepAlive(x); }); task.Wait(); Thread.Sleep(30); return task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object RunAsyncLambdaStuck(object x)
    {
        var task = Task.Run(async () => { await new TaskCompletionSource().Task; GC.KeepAlive(x); }); Thread.Sleep(50); return task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object TimedOutWaitAsyncKeepsItsTask(object x)
    {
        var limited = new TaskCompletionSource<int>(x).Task.WaitAsync(TimeSpan.FromMilliseconds(1)); try { limited.Wait(); } catch (AggregateException) { } return limited;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object UnobservedFaultDropped(object x)
    {
        _ = Task.FromException(new Exception { Data = { ["x"] = x } }); return "a";
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = RunAsyncLambdaFinished(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = RunAsyncLambdaStuck(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = FinishedTaskKeepsItsToken(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = FinishedDelayKeepsItsToken(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = FinishedWaitAsyncKeepsItsTask(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = TimedOutWaitAsyncKeepsItsTask(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = FaultedMethodParameter(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = UnobservedFaultDropped(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 RunAsyncLambdaFinished: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 RunAsyncLambdaStuck: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 FinishedTaskKeepsItsToken: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 FinishedDelayKeepsItsToken: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 FinishedWaitAsyncKeepsItsTask: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 TimedOutWaitAsyncKeepsItsTask: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 FaultedMethodParameter: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 UnobservedFaultDropped: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
