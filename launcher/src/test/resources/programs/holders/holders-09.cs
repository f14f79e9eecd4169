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
    static object BarrierAction(object x)
    {
        return new Barrier(1, barrier => GC.KeepAlive(x));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ChannelUnread(object x)
    {
        var channel = Channel.CreateUnbounded<object>(); channel.Writer.TryWrite(x); return channel.Writer;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object LazyFailed(object x)
    {
        var lazy = new Lazy<int>(() => x != null ? throw new Exception() : 1); try { _ = lazy.Value; } catch { } return lazy;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object LazyFailedAndWillRetry(object x)
    {
        var lazy = new Lazy<int>(() => x != null ? throw new Exception() : 1, LazyThreadSafetyMode.PublicationOnly); try { _ = lazy.Value; } catch { } return lazy;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object ProgressHandler(object x)
    {
        return new Progress<int>(n => GC.KeepAlive(x));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object SemaphoreDisposedWithWaiter(object x)
    {
        static async Task Wait(SemaphoreSlim gate, object held) { await gate.WaitAsync(); GC.KeepAlive(held); }
        var gate = new SemaphoreSlim(0); _ = Wait(gate, x); gate.Dispose(); return gate;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object SemaphoreWaiter(object x)
    {
        static async Task Wait(SemaphoreSlim gate, object held) { await gate.WaitAsync(); GC.KeepAlive(held); }
        var gate = new SemaphoreSlim(0); _ = Wait(gate, x); return gate;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object TokenOfGrantedWait(object x)
    {
        static async Task Wait(SemaphoreSlim gate, object held) { await gate.WaitAsync(); GC.KeepAlive(held); }
        var gate = new SemaphoreSlim(0); var source = new CancellationTokenSource(); Task first = gate.WaitAsync(600000, source.Token); _ = Wait(gate, x); gate.Release(); first.Wait(); Thread.Sleep(30); return source;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = LazyFailed(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = LazyFailedAndWillRetry(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = SemaphoreWaiter(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = SemaphoreDisposedWithWaiter(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = TokenOfGrantedWait(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = BarrierAction(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = ProgressHandler(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = ChannelUnread(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 LazyFailed: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 LazyFailedAndWillRetry: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 SemaphoreWaiter: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 SemaphoreDisposedWithWaiter: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 TokenOfGrantedWait: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 BarrierAction: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 ProgressHandler: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 ChannelUnread: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
