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
    static object ChannelBlockedWriter(object x)
    {
        var channel = Channel.CreateBounded<object>(1); channel.Writer.TryWrite("a"); _ = channel.Writer.WriteAsync(x); return channel;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ChannelCompletion(object x)
    {
        var channel = Channel.CreateUnbounded<object>(); channel.Writer.TryWrite(x); return channel.Reader.Completion;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ChannelDropped(object x)
    {
        var channel = Channel.CreateBounded<object>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest }); channel.Writer.TryWrite(x); channel.Writer.TryWrite("a"); return channel;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ChannelWaitingReader(object x)
    {
        static async Task Read(ChannelReader<int> reader, object held) { await reader.ReadAsync(); GC.KeepAlive(held); }
        var channel = Channel.CreateUnbounded<int>(); _ = Read(channel.Reader, x); return channel;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ChannelWriterRefused(object x)
    {
        var channel = Channel.CreateBounded<object>(1); channel.Writer.TryWrite("a"); _ = channel.Writer.WriteAsync(x); channel.Writer.Complete(); return channel;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object DroppedChannelWithReader(object x)
    {
        static async Task Read(ChannelReader<int> reader, object held) { await foreach (int n in reader.ReadAllAsync()) { } GC.KeepAlive(held); }
        _ = Read(Channel.CreateUnbounded<int>().Reader, x); return "a";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object QueueDequeuedAfterPeek(object x)
    {
        var queue = new ConcurrentQueue<object>(); queue.Enqueue(x); queue.TryPeek(out _); queue.TryDequeue(out _); return queue;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object QueueDequeuedAfterSnapshot(object x)
    {
        var queue = new ConcurrentQueue<object>(); queue.Enqueue(x); queue.ToArray(); queue.TryDequeue(out _); return queue;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = ChannelDropped(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = ChannelBlockedWriter(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = ChannelWriterRefused(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = ChannelWaitingReader(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = DroppedChannelWithReader(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = ChannelCompletion(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = QueueDequeuedAfterPeek(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = QueueDequeuedAfterSnapshot(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 ChannelDropped: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 ChannelBlockedWriter: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 ChannelWriterRefused: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 ChannelWaitingReader: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 DroppedChannelWithReader: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 ChannelCompletion: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 QueueDequeuedAfterPeek: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 QueueDequeuedAfterSnapshot: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
