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
    static object TokenOfSource(object x)
    {
        var source = new CancellationTokenSource(); source.Token.Register(state => { }, x); return source.Token;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WaitAsyncFinished(object x)
    {
        var gate = new TaskCompletionSource<object>(); var limited = gate.Task.WaitAsync(TimeSpan.FromMinutes(10)); gate.SetResult(x); limited.Wait(); return "a";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WaitAsyncKeepsItsTask(object x)
    {
        return new TaskCompletionSource<int>(x).Task.WaitAsync(new CancellationTokenSource().Token);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WaitAsyncToken(object x)
    {
        var gate = new TaskCompletionSource<object>(); var source = new CancellationTokenSource(); var limited = gate.Task.WaitAsync(source.Token); gate.SetResult(x); limited.Wait(); return source;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WhenAllFinishedPart(object x)
    {
        TaskCompletionSource<object> first = new(), second = new(); _ = Task.WhenAll(first.Task, second.Task); first.SetResult(x); second.SetResult("a"); return second;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WhenAnyAgainstADelay(object x)
    {
        var winner = new TaskCompletionSource<object>(); _ = Task.WhenAny(winner.Task, Task.Delay(600000)); winner.SetResult(x); return "a";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WhenAnyForgetsTheLoser(object x)
    {
        TaskCompletionSource<int> winner = new(), loser = new(x); var any = Task.WhenAny(winner.Task, loser.Task); winner.SetResult(1); return (any, winner);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WhenAnyKeepsItsTasks(object x)
    {
        return Task.WhenAny(new TaskCompletionSource<int>(x).Task, new TaskCompletionSource<int>().Task);
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = WhenAllFinishedPart(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = WhenAnyKeepsItsTasks(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = WhenAnyForgetsTheLoser(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = WhenAnyAgainstADelay(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = WaitAsyncFinished(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = WaitAsyncToken(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = WaitAsyncKeepsItsTask(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = TokenOfSource(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 WhenAllFinishedPart: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 WhenAnyKeepsItsTasks: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 WhenAnyForgetsTheLoser: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 WhenAnyAgainstADelay: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 WaitAsyncFinished: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 WaitAsyncToken: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 WaitAsyncKeepsItsTask: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 TokenOfSource: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
