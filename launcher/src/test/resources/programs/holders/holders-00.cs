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
    static object FinishedTaskState(object x)
    {
        var task = new Task(state => { }, x); task.RunSynchronously(); return task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object RunFinished(object x)
    {
        var task = Task.Run(() => GC.KeepAlive(x)); task.Wait(); Thread.Sleep(200); return task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object RunWithCanceledToken(object x)
    {
        var task = Task.Run(() => GC.KeepAlive(x), new CancellationToken(true)); Thread.Sleep(30); return task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object SourceState(object x)
    {
        return new TaskCompletionSource<int>(x).Task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object TokenOfFinishedTask(object x)
    {
        var source = new CancellationTokenSource(); new Task<object>(() => x, source.Token).RunSynchronously(); return source;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object TokenOfUnstartedTask(object x)
    {
        var source = new CancellationTokenSource(); _ = new Task(() => GC.KeepAlive(x), source.Token); return source;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object UnstartedTask(object x)
    {
        return new Task(() => GC.KeepAlive(x));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object UnstartedTaskCanceled(object x)
    {
        var source = new CancellationTokenSource(); var task = new Task(() => GC.KeepAlive(x), source.Token); source.Cancel(); return task;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = RunFinished(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = UnstartedTask(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = UnstartedTaskCanceled(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = TokenOfUnstartedTask(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = TokenOfFinishedTask(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = RunWithCanceledToken(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = FinishedTaskState(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = SourceState(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 RunFinished: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 UnstartedTask: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 UnstartedTaskCanceled: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 TokenOfUnstartedTask: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 TokenOfFinishedTask: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 RunWithCanceledToken: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 FinishedTaskState: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 SourceState: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
