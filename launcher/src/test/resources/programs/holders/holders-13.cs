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
    static object BoundedChannelPeekedThenRead(object x)
    {
        var channel = Channel.CreateBounded<object>(2); channel.Writer.TryWrite(x); channel.Reader.TryPeek(out _); channel.Reader.TryRead(out _); return channel;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ChannelBlockedItemRead(object x)
    {
        var channel = Channel.CreateBounded<object>(1); channel.Writer.TryWrite("a"); _ = channel.Writer.WriteAsync(x); channel.Reader.TryRead(out _); channel.Reader.TryRead(out _); return channel;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ChannelEnumeratorCurrent(object x)
    {
        var channel = Channel.CreateUnbounded<object>(); channel.Writer.TryWrite(x); var walk = channel.Reader.ReadAllAsync().GetAsyncEnumerator(); _ = walk.MoveNextAsync().Result; return walk;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ChannelError(object x)
    {
        var channel = Channel.CreateUnbounded<int>(); channel.Writer.Complete(new Exception { Data = { ["x"] = x } }); return channel.Reader;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ChannelPeekedThenRead(object x)
    {
        var channel = Channel.CreateUnbounded<object>(); channel.Writer.TryWrite(x); channel.Reader.TryPeek(out _); channel.Reader.TryRead(out _); return channel;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ChannelReaderCanceled(object x)
    {
        static async Task Read(ChannelReader<int> reader, CancellationToken token, object held) { await reader.WaitToReadAsync(token); GC.KeepAlive(held); }
        var channel = Channel.CreateUnbounded<int>(); var source = new CancellationTokenSource(); var task = Read(channel.Reader, source.Token, x); source.Cancel(); Task.WaitAny(task); Thread.Sleep(30); return (channel, source, task);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object TokenOfSemaphoreWait(object x)
    {
        static async Task Wait(SemaphoreSlim gate, object held) { await gate.WaitAsync(); GC.KeepAlive(held); }
        var gate = new SemaphoreSlim(0); var source = new CancellationTokenSource(); _ = gate.WaitAsync(source.Token); _ = Wait(gate, x); return source;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object TokenOfWaitingReader(object x)
    {
        var channel = Channel.CreateBounded<object>(1); var source = new CancellationTokenSource(); channel.Writer.TryWrite(x); _ = channel.Writer.WaitToWriteAsync(source.Token); return source;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = ChannelBlockedItemRead(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = ChannelPeekedThenRead(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = BoundedChannelPeekedThenRead(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = ChannelError(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = ChannelEnumeratorCurrent(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = ChannelReaderCanceled(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = TokenOfWaitingReader(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = TokenOfSemaphoreWait(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 ChannelBlockedItemRead: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 ChannelPeekedThenRead: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 BoundedChannelPeekedThenRead: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 ChannelError: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 ChannelEnumeratorCurrent: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 ChannelReaderCanceled: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 TokenOfWaitingReader: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 TokenOfSemaphoreWait: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
