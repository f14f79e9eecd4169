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
    static object BoundedChannelHandedOver(object x)
    {
        var channel = Channel.CreateBounded<object>(1); var read = channel.Reader.ReadAsync(); channel.Writer.TryWrite(x); _ = read.Result; Thread.Sleep(30); return channel;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ChannelHandedOver(object x)
    {
        var channel = Channel.CreateUnbounded<object>(); var read = channel.Reader.ReadAsync(); channel.Writer.TryWrite(x); _ = read.Result; Thread.Sleep(30); return channel;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ChannelHandedOverThenWaits(object x)
    {
        var channel = Channel.CreateUnbounded<object>(); var read = channel.Reader.ReadAsync(); channel.Writer.TryWrite(x); _ = read.Result; _ = channel.Reader.ReadAsync(); Thread.Sleep(30); return channel;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ChannelHandedOverWithToken(object x)
    {
        var channel = Channel.CreateUnbounded<object>(); var read = channel.Reader.ReadAsync(new CancellationTokenSource().Token); channel.Writer.TryWrite(x); _ = read.Result; Thread.Sleep(30); return channel;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object DictionaryEnumeratorNotStarted(object x)
    {
        var map = new ConcurrentDictionary<int, object> { [1] = x }; var walk = map.GetEnumerator(); map.Clear(); return walk;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object DictionaryKeysAreACopy(object x)
    {
        var map = new ConcurrentDictionary<int, object> { [1] = x }; return map.Keys;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object DictionaryUpdated(object x)
    {
        var map = new ConcurrentDictionary<int, object> { [1] = x }; map.AddOrUpdate(1, "a", (key, old) => "b"); return map;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ParallelLoopResult(object x)
    {
        object result = Parallel.For(0, 2, i => GC.KeepAlive(x)); Thread.Sleep(30); return result;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = DictionaryKeysAreACopy(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = DictionaryEnumeratorNotStarted(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = DictionaryUpdated(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = ParallelLoopResult(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = ChannelHandedOver(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = BoundedChannelHandedOver(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = ChannelHandedOverWithToken(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = ChannelHandedOverThenWaits(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 DictionaryKeysAreACopy: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 DictionaryEnumeratorNotStarted: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 DictionaryUpdated: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 ParallelLoopResult: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 ChannelHandedOver: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 BoundedChannelHandedOver: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 ChannelHandedOverWithToken: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 ChannelHandedOverThenWaits: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
