namespace System;

// Collect finds every unreachable object, so there are no generations.
public static class GC
{
    private static bool hasFinalizerThread;

    public static int MaxGeneration => 2;

    public static void Collect()
    {
        CollectNow();
        if (!HasDue()) return;
        hasFinalizerThread = true;
        FinalizerThread.Wake();
    }

    public static void Collect(int generation) => Collect(generation, GCCollectionMode.Default);

    public static void Collect(int generation, GCCollectionMode mode, bool blocking = true, bool compacting = false)
    {
        CheckGeneration(generation);
        Collect();
    }

    public static int CollectionCount(int generation)
    {
        CheckGeneration(generation);
        return generation > MaxGeneration ? 0 : Collections();
    }

    public static void WaitForPendingFinalizers()
    {
        if (hasFinalizerThread) FinalizerThread.AwaitIdle();
    }

    public static void KeepAlive(object obj) { }
    public static void SuppressFinalize(object obj) => Suppress(obj ?? throw new ArgumentNullException("obj"));
    public static void ReRegisterForFinalize(object obj) => Register(obj ?? throw new ArgumentNullException("obj"));

    private static void CheckGeneration(int generation) => ArgumentOutOfRangeException.ThrowIfNegative(generation);

    internal static extern bool HasDue();
    internal static extern void RunDue();
    internal static extern object Weak(object target, bool trackResurrection);
    internal static extern bool IsAlive(object handle);
    internal static extern object TargetOf(object handle);
    private static extern void CollectNow();
    private static extern int Collections();
    private static extern void Register(object obj);
    private static extern void Suppress(object obj);
}

public enum GCCollectionMode { Default, Forced, Optimized, Aggressive }

public class WeakReference
{
    private object handle;

    public WeakReference(object target, bool trackResurrection = false)
    {
        TrackResurrection = trackResurrection;
        handle = GC.Weak(target, trackResurrection);
    }

    public virtual bool TrackResurrection { get; }
    public virtual bool IsAlive => GC.IsAlive(handle);

    public virtual object Target
    {
        get => GC.TargetOf(handle);
        set => handle = GC.Weak(value, TrackResurrection);
    }
}

public sealed class WeakReference<T> where T : class
{
    private readonly WeakReference reference;

    public WeakReference(T target, bool trackResurrection = false) =>
        reference = new WeakReference(target, trackResurrection);

    public void SetTarget(T target) => reference.Target = target;
    public bool TryGetTarget(out T target) => (target = (T)reference.Target) != null;
}
