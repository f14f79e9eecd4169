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
    static object AsyncVoidOnHeldSource(object x)
    {
        static async void Wait(Task gate, object held) { await gate; GC.KeepAlive(held); }
        var gate = new TaskCompletionSource<int>(); Wait(gate.Task, x); return gate;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object FinishedMethodContext(object x)
    {
        static async Task Wait(Task gate) => await gate;
        var gate = new TaskCompletionSource<int>(); var local = new AsyncLocal<object> { Value = x }; Task task = Wait(gate.Task); local.Value = null; gate.SetResult(1); return task;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object PendingMoveNext(object x)
    {
        static async IAsyncEnumerable<int> Steps(object held) { await new TaskCompletionSource<int>().Task; yield return 1; GC.KeepAlive(held); }
        return Steps(x).GetAsyncEnumerator().MoveNextAsync();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object UnwrapFinished(object x)
    {
        var inner = new TaskCompletionSource<object>(); Task proxy = Task.FromResult<Task>(inner.Task).Unwrap(); inner.SetResult(x); return proxy;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WhenAllHeldByItsLastTask(object x)
    {
        static async Task Wait(Task gate, object held) { await gate; GC.KeepAlive(held); }
        TaskCompletionSource first = new(), second = new(); _ = Wait(Task.WhenAll(first.Task, second.Task), x); return second;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WhenAllKeepsResults(object x)
    {
        return Task.WhenAll(Task.FromResult(x), new TaskCompletionSource<object>().Task);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WhenAllOfPlainTasksFirstDone(object x)
    {
        TaskCompletionSource<object> first = new(), second = new(); Task all = Task.WhenAll((Task)first.Task, second.Task); first.SetResult(x); return (all, second);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WhenAllOfPlainTasksSecondDone(object x)
    {
        TaskCompletionSource<object> first = new(), second = new(); Task all = Task.WhenAll((Task)first.Task, second.Task); second.SetResult(x); return (all, first);
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = FinishedMethodContext(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = AsyncVoidOnHeldSource(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = PendingMoveNext(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = UnwrapFinished(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = WhenAllKeepsResults(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = WhenAllOfPlainTasksFirstDone(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = WhenAllOfPlainTasksSecondDone(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = WhenAllHeldByItsLastTask(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 FinishedMethodContext: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 AsyncVoidOnHeldSource: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 PendingMoveNext: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 UnwrapFinished: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 WhenAllKeepsResults: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 WhenAllOfPlainTasksFirstDone: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 WhenAllOfPlainTasksSecondDone: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 WhenAllHeldByItsLastTask: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
