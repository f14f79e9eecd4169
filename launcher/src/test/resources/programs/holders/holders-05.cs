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
    static object LinkedSourceDisposed(object x)
    {
        var parent = new CancellationTokenSource(); var linked = CancellationTokenSource.CreateLinkedTokenSource(parent.Token); linked.Token.Register(() => GC.KeepAlive(x)); linked.Dispose(); return parent;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object NeighbourOfDisposedRegistration(object x)
    {
        var source = new CancellationTokenSource(); source.Token.Register(() => GC.KeepAlive(x)); var registration = source.Token.Register(() => { }); registration.Dispose(); return registration;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object RegistrationAfterCancel(object x)
    {
        var source = new CancellationTokenSource(); var registration = source.Token.Register(() => GC.KeepAlive(x)); source.Cancel(); return registration;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object RegistrationContext(object x)
    {
        var local = new AsyncLocal<object> { Value = x }; var source = new CancellationTokenSource(); source.Token.Register(() => { }); local.Value = null; return source;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object RegistrationOfDisposedSource(object x)
    {
        var source = new CancellationTokenSource(); var registration = source.Token.Register(() => GC.KeepAlive(x)); source.Dispose(); return registration;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object SourceCanceled(object x)
    {
        var source = new CancellationTokenSource(); source.Token.Register(() => GC.KeepAlive(x)); source.Cancel(); return source;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object SourceReset(object x)
    {
        var source = new CancellationTokenSource(); source.Token.Register(() => GC.KeepAlive(x)); source.TryReset(); return source;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static object UnsafeRegistrationContext(object x)
    {
        var local = new AsyncLocal<object> { Value = x }; var source = new CancellationTokenSource(); source.Token.UnsafeRegister(state => { }, null); local.Value = null; return source;
    }

    static object root0;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make0() { var thing = new Thing0(); root0 = SourceCanceled(thing); return new WeakReference(thing); }

    static object root1;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make1() { var thing = new Thing1(); root1 = RegistrationAfterCancel(thing); return new WeakReference(thing); }

    static object root2;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make2() { var thing = new Thing2(); root2 = RegistrationOfDisposedSource(thing); return new WeakReference(thing); }

    static object root3;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make3() { var thing = new Thing3(); root3 = NeighbourOfDisposedRegistration(thing); return new WeakReference(thing); }

    static object root4;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make4() { var thing = new Thing4(); root4 = SourceReset(thing); return new WeakReference(thing); }

    static object root5;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make5() { var thing = new Thing5(); root5 = RegistrationContext(thing); return new WeakReference(thing); }

    static object root6;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make6() { var thing = new Thing6(); root6 = UnsafeRegistrationContext(thing); return new WeakReference(thing); }

    static object root7;
    [MethodImpl(MethodImplOptions.NoInlining)]
    static WeakReference Make7() { var thing = new Thing7(); root7 = LinkedSourceDisposed(thing); return new WeakReference(thing); }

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
        Console.WriteLine("Thing0 SourceCanceled: " + (weak0.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing1 RegistrationAfterCancel: " + (weak1.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing2 RegistrationOfDisposedSource: " + (weak2.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing3 NeighbourOfDisposedRegistration: " + (weak3.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing4 SourceReset: " + (weak4.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing5 RegistrationContext: " + (weak5.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing6 UnsafeRegistrationContext: " + (weak6.IsAlive ? "alive" : "dead"));
        Console.WriteLine("Thing7 LinkedSourceDisposed: " + (weak7.IsAlive ? "alive" : "dead"));
    }
}
