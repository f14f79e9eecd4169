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
    static object AwaiterOfTask(object x)
    {
        return Task.FromResult(x).ConfigureAwait(false).GetAwaiter();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object CanceledExceptionKeepsTask(object x)
    {
        var gate = new TaskCompletionSource(x); gate.SetCanceled(); try { gate.Task.GetAwaiter().GetResult(); } catch (TaskCanceledException e) { return e; } return null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object EarlierAwaitedResult(object x)
    {
        static async Task Wait(List<Task<object>> box) { await Take(box); await new TaskCompletionSource().Task; }
        static Task<object> Take(List<Task<object>> box) { var task = box[0]; box.Clear(); return task; }
        var first = new TaskCompletionSource<object>(); var waiting = Wait(new List<Task<object>> { first.Task }); first.SetResult(x); return waiting;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object EarlierAwaitedTask(object x)
    {
        static async Task Wait(List<Task> box) { await Take(box); await new TaskCompletionSource().Task; }
        static Task Take(List<Task> box) { Task task = box[0]; box.Clear(); return task; }
        return Wait(new List<Task> { Task.FromResult(x) });
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ParentOfFinishedChild(object x)
    {
        var parent = Task.Factory.StartNew(() => { Task.Factory.StartNew(() => x, TaskCreationOptions.AttachedToParent); }); parent.Wait(); Thread.Sleep(30); return parent;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object SuspendedMethodKeepsAwaitedTask(object x)
    {
        static async Task Wait(List<Task> box) { await Take(box); }
        static Task Take(List<Task> box) { Task task = box[0]; box.Clear(); return task; }
        return Wait(new List<Task> { new TaskCompletionSource(x).Task });
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ValueTaskResult(object x)
    {
        return new ValueTask<object>(x);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object WhenAllOfPlainTasksPending(object x)
    {
        return Task.WhenAll(new TaskCompletionSource(x).Task, new TaskCompletionSource().Task);
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = CanceledExceptionKeepsTask(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = SuspendedMethodKeepsAwaitedTask(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = EarlierAwaitedTask(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = EarlierAwaitedResult(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = AwaiterOfTask(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = ValueTaskResult(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = ParentOfFinishedChild(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = WhenAllOfPlainTasksPending(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 CanceledExceptionKeepsTask: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 SuspendedMethodKeepsAwaitedTask: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 EarlierAwaitedTask: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 EarlierAwaitedResult: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 AwaiterOfTask: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 ValueTaskResult: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 ParentOfFinishedChild: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 WhenAllOfPlainTasksPending: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
