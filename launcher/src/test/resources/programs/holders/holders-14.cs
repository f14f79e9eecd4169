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
    static object BagOfEndedThread(object x)
    {
        var bag = new ConcurrentBag<object>(); var thread = new Thread(state => bag.Add(state)); thread.Start(x); thread.Join(); return bag;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object BlockingPeekedQueue(object x)
    {
        var items = new BlockingCollection<object> { x }; items.ToArray(); items.Take(); return items;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ConsumingEnumerator(object x)
    {
        var items = new BlockingCollection<object> { x }; var walk = items.GetConsumingEnumerable().GetEnumerator(); walk.MoveNext(); return walk;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object DictionaryEnumeratorKeepsDictionary(object x)
    {
        var map = new ConcurrentDictionary<int, object>(); var walk = map.GetEnumerator(); map[1] = x; return walk;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object DictionaryFactoryLost(object x)
    {
        var map = new ConcurrentDictionary<int, object> { [1] = "a" }; map.GetOrAdd(1, x); return map;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object FirstSemaphoreTask(object x)
    {
        static async Task Wait(SemaphoreSlim gate, object held) { await gate.WaitAsync(); GC.KeepAlive(held); }
        var gate = new SemaphoreSlim(0); Task first = gate.WaitAsync(); _ = Wait(gate, x); return first;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object QueueEnumeratorKeepsLaterItems(object x)
    {
        var queue = new ConcurrentQueue<object>(); var walk = queue.GetEnumerator(); queue.Enqueue(x); return walk;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object QueueEnumeratorNotStarted(object x)
    {
        var queue = new ConcurrentQueue<object>(); queue.Enqueue(x); var walk = queue.GetEnumerator(); queue.Clear(); return walk;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = FirstSemaphoreTask(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = BlockingPeekedQueue(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = ConsumingEnumerator(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = QueueEnumeratorNotStarted(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = QueueEnumeratorKeepsLaterItems(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = DictionaryEnumeratorKeepsDictionary(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = DictionaryFactoryLost(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = BagOfEndedThread(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 FirstSemaphoreTask: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 BlockingPeekedQueue: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 ConsumingEnumerator: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 QueueEnumeratorNotStarted: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 QueueEnumeratorKeepsLaterItems: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 DictionaryEnumeratorKeepsDictionary: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 DictionaryFactoryLost: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 BagOfEndedThread: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
