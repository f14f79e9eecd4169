namespace System.Runtime.CompilerServices;

// The entries of a table until it is cleared or dropped. As in .NET, it then takes two rounds of finalization to get
// their values off the keys that live on.
internal sealed class WeakTableEntries
{
    private const int FewEntries = 8;

    private readonly Dictionary<int, List<WeakTableEntry>> byHash = new();
    private readonly List<WeakTableEntry> all = new();
    private int sweepAt = FewEntries;
    private bool finalizedOnce;

    ~WeakTableEntries()
    {
        if (finalizedOnce) all.ForEach(entry => entry.Release());
        else GC.ReRegisterForFinalize(this);
        finalizedOnce = true;
    }

    public WeakTableEntry[] ToArray() => all.ToArray();

    public WeakTableEntry Find(object key) =>
        byHash.GetValueOrDefault(RuntimeHelpers.GetHashCode(key))?.Find(entry => entry.Key == key);

    public void Add(WeakTableEntry entry)
    {
        if (all.Count >= sweepAt) Sweep();
        all.Add(entry);
        Index(entry);
    }

    private void Index(WeakTableEntry entry)
    {
        if (!byHash.TryGetValue(entry.Hash, out List<WeakTableEntry> alike)) byHash[entry.Hash] = alike = new();
        alike.Add(entry);
    }

    private void Sweep()
    {
        all.RemoveAll(entry => !entry.IsAlive);
        byHash.Clear();
        all.ForEach(Index);
        sweepAt = all.Count * 2 + FewEntries;
    }
}

// What a table knows of one key. Where keys never die, as in a run that is not observed, it simply holds both.
internal sealed class WeakTableEntry
{
    public readonly int Hash;
    private object keyHandle;
    private object valueHandle;
    private object lastingKey;
    private WeakTableValue lastingValue;

    public WeakTableEntry(object key, object value)
    {
        Hash = RuntimeHelpers.GetHashCode(key);
        var holder = new WeakTableValue { Value = value };
        if (WeakTableValue.CanDie(key))
        {
            holder.Attach(key);
            keyHandle = GC.Weak(key, true);
            valueHandle = GC.Weak(holder, true);
        }
        else
        {
            lastingKey = key;
            lastingValue = holder;
        }
    }

    public bool IsAlive => keyHandle == null ? lastingKey != null : GC.IsAlive(keyHandle);
    public object Key => keyHandle == null ? lastingKey : GC.TargetOf(keyHandle);
    public object Value { get => Holder.Value; set => Holder.Value = value; }
    private WeakTableValue Holder => lastingValue ?? (WeakTableValue)GC.TargetOf(valueHandle);

    public void Release()
    {
        if (keyHandle != null && IsAlive) Holder.Detach(Key);
        keyHandle = valueHandle = lastingKey = lastingValue = null;
    }
}

// One link of the list that a key holds, with a link for each table that it is in.
[Called("the value attached by a ConditionalWeakTable")]
internal sealed class WeakTableValue
{
    public object Value;
    private WeakTableValue Next;

    public void Attach(object key)
    {
        Next = FirstOf(key);
        SetFirst(key, this);
    }

    public void Detach(object key)
    {
        WeakTableValue before = FirstOf(key);
        if (before == this)
        {
            SetFirst(key, Next);
            return;
        }
        while (before.Next != this) before = before.Next;
        before.Next = Next;
    }

    public static extern bool CanDie(object key);
    private static extern WeakTableValue FirstOf(object key);
    private static extern void SetFirst(object key, WeakTableValue first);
}
