namespace System;

// Collect finds every unreachable object and runs its finalizer before returning, so there are no generations.
public static class GC
{
    public static int MaxGeneration => 2;

    public static void Collect()
    {
        CollectNow();
        RunDue();
    }

    public static void Collect(
        int generation, GCCollectionMode mode = GCCollectionMode.Default, bool blocking = true,
        bool compacting = false) =>
        Collect();

    public static int CollectionCount(int generation) => Collections();
    public static void WaitForPendingFinalizers() { }
    public static void KeepAlive(object obj) { }
    public static void SuppressFinalize(object obj) => Suppress(obj ?? throw new ArgumentNullException("obj"));
    public static void ReRegisterForFinalize(object obj) => Register(obj ?? throw new ArgumentNullException("obj"));

    internal static extern object Weak(object target, bool trackResurrection);
    internal static extern bool IsAlive(object handle);
    internal static extern object TargetOf(object handle);
    private static extern void CollectNow();
    private static extern void RunDue();
    private static extern int Collections();
    private static extern void Register(object obj);
    private static extern void Suppress(object obj);
}

public enum GCCollectionMode { Default, Forced, Optimized }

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
