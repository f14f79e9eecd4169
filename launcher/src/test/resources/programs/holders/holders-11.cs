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
    static object BagTaken(object x)
    {
        var bag = new ConcurrentBag<object> { x }; bag.TryTake(out _); return bag;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object BlockingDisposed(object x)
    {
        var items = new BlockingCollection<object> { x }; items.Dispose(); return items;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object BlockingTaken(object x)
    {
        var items = new BlockingCollection<object> { x }; items.Take(); return items;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object QueueClearedAfterPeek(object x)
    {
        var queue = new ConcurrentQueue<object>(); queue.Enqueue(x); queue.TryPeek(out _); queue.Clear(); return queue;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object QueueDequeuedAfterIsEmpty(object x)
    {
        var queue = new ConcurrentQueue<object>(); queue.Enqueue(x); _ = queue.IsEmpty; _ = queue.Count; queue.TryDequeue(out _); return queue;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object QueueMovedOnAfterPeek(object x)
    {
        var queue = new ConcurrentQueue<object>(); queue.Enqueue(x); queue.TryPeek(out _); for (int i = 0; i < 40; i++) { queue.Enqueue("a"); queue.TryDequeue(out _); } return queue;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object StackEnumerator(object x)
    {
        var stack = new ConcurrentStack<object>(); stack.Push(x); var walk = stack.GetEnumerator(); stack.Clear(); return walk;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object StackPopped(object x)
    {
        var stack = new ConcurrentStack<object>(); stack.Push("a"); stack.Push(x); stack.TryPop(out _); return stack;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = QueueDequeuedAfterIsEmpty(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = QueueClearedAfterPeek(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = QueueMovedOnAfterPeek(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = StackPopped(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = StackEnumerator(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = BagTaken(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = BlockingTaken(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = BlockingDisposed(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 QueueDequeuedAfterIsEmpty: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 QueueClearedAfterPeek: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 QueueMovedOnAfterPeek: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 StackPopped: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 StackEnumerator: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 BagTaken: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 BlockingTaken: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 BlockingDisposed: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
