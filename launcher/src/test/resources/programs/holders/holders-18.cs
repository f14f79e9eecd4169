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
    static object ContinuationState(object x)
    {
        var next = Task.CompletedTask.ContinueWith((done, state) => { }, x); next.Wait(); return next;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object PendingContinuationKeepsAntecedent(object x)
    {
        return new TaskCompletionSource(x).Task.ContinueWith(done => { });
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object UnwrapPending(object x)
    {
        return new TaskCompletionSource<Task>(x).Task.Unwrap();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WaitAnyLoser(object x)
    {
        TaskCompletionSource<object> winner = new(), loser = new(); winner.SetResult(x); Task.WaitAny(loser.Task, winner.Task); return loser;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WaitAnyTimedOut(object x)
    {
        var held = new TaskCompletionSource(); Task.WaitAny(new[] { held.Task, new TaskCompletionSource(x).Task }, 1); return held;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WhenAllOfPlainTasksFinished(object x)
    {
        return Task.WhenAll((Task)Task.FromResult(x), Task.CompletedTask);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WhenAllSibling(object x)
    {
        var held = new TaskCompletionSource(); _ = Task.WhenAll(held.Task, new TaskCompletionSource(x).Task); return held;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WhenAnyWinner(object x)
    {
        return Task.WhenAny(Task.FromResult(x), new TaskCompletionSource<object>().Task);
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = WhenAllSibling(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = WhenAllOfPlainTasksFinished(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = WhenAnyWinner(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = WaitAnyLoser(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = WaitAnyTimedOut(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = ContinuationState(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = PendingContinuationKeepsAntecedent(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = UnwrapPending(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 WhenAllSibling: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 WhenAllOfPlainTasksFinished: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 WhenAnyWinner: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 WaitAnyLoser: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 WaitAnyTimedOut: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 ContinuationState: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 PendingContinuationKeepsAntecedent: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 UnwrapPending: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
