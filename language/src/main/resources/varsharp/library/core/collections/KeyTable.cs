namespace System.Collections.Generic;

// Here the bare name would mean the namespace System.Collections.Specialized.
using Specialized = System.Runtime.CompilerServices.Specialized;

// The hash table under Dictionary and HashSet. Each key has a slot, and the slots' order is the order of enumeration:
// as in .NET, a new key takes the slot most recently freed, or else the next unused one.
internal sealed class KeyTable<TKey>
{
    private const int GoldenRatio = -1640531535;
    private const int SmallestCapacity = 4;

    // Null for the default comparer.
    public readonly IEqualityComparer<TKey> Comparer;
    [Items] public TKey[] Keys;
    [Count] public int Count;
    [Used] public int Used;
    public int Version;

    // Links hold a slot plus one, so that zero ends a chain. A free slot holds the complement of its link.
    private int[] buckets;
    [Vacant] private int[] links;
    private int[] hashes;
    private int freeLink;
    private int shift;

    // What decides the capacity that .NET's table would have: the most that was asked for, or was held before a Clear.
    private int reserved;
    private int heldBefore;

    public KeyTable(IEqualityComparer<TKey> comparer)
    {
        Comparer = comparer;
        Resize(SmallestCapacity);
    }

    public int Capacity => TableSizes.After(reserved, Used > heldBefore ? Used : heldBefore);

    public void Expect(int capacity) =>
        reserved = capacity >= 0 ? capacity : throw Require.OutOfRange("capacity");

    public int Reserve(int capacity)
    {
        if (capacity < 0 || capacity > Capacity) Expect(capacity);
        return Capacity;
    }

    // If that makes the capacity smaller, closes the gaps that removals have left. The values, if any, move too.
    public void Trim<TValue>(int capacity, TValue[] values)
    {
        if (TableSizes.AtLeast(capacity) >= Capacity) return;
        int kept = 0;
        for (int slot = NextUsed(0); slot >= 0; slot = NextUsed(slot + 1), kept++)
        {
            Arrays.Swap(Keys, kept, slot);
            hashes[kept] = hashes[slot];
            if (values != null) Arrays.Swap(values, kept, slot);
        }
        Used = kept;
        freeLink = heldBefore = 0;
        reserved = capacity > 0 ? capacity : 1;
        Resize(Keys.Length);
        Version++;
    }

    public KeyTable<TKey> Copy()
    {
        var copy = (KeyTable<TKey>)MemberwiseClone();
        copy.Keys = Array.Slice(Keys, 0, Keys.Length);
        copy.buckets = Array.Slice(buckets, 0, buckets.Length);
        copy.links = Array.Slice(links, 0, links.Length);
        copy.hashes = Array.Slice(hashes, 0, hashes.Length);
        return copy;
    }

    // The slot of a new key, or the complement of the slot that already holds it.
    public int Add(TKey key)
    {
        int hash = Hash(key);
        int slot = Find(key, hash);
        if (slot >= 0) return ~slot;
        if (freeLink > 0)
        {
            slot = freeLink - 1;
            freeLink = ~links[slot];
        }
        else
        {
            if (Used == Keys.Length) Resize(Used * 2);
            slot = Used++;
        }
        Keys[slot] = key;
        hashes[slot] = hash;
        Link(slot);
        Count++;
        Version++;
        return slot;
    }

    public void RemoveAt(int slot)
    {
        int bucket = Bucket(hashes[slot]);
        int before = buckets[bucket] - 1;
        if (before == slot) buckets[bucket] = links[slot];
        else
        {
            while (links[before] != slot + 1) before = links[before] - 1;
            links[before] = links[slot];
        }
        Keys[slot] = default(TKey);
        links[slot] = ~freeLink;
        freeLink = slot + 1;
        Count--;
    }

    public void Clear()
    {
        for (int slot = 0; slot < Used; slot++)
        {
            buckets[Bucket(hashes[slot])] = 0;
            Keys[slot] = default(TKey);
        }
        if (Used > heldBefore) heldBefore = Used;
        Count = Used = freeLink = 0;
    }

    // The first slot in use from this one on, or -1.
    public int NextUsed(int slot)
    {
        while (slot < Used && links[slot] < 0) slot++;
        return slot < Used ? slot : -1;
    }

    // Callers pass the hash, which saves a call on the hottest path.
    public int Find(TKey key, int hash)
    {
        int slot = buckets[Bucket(hash)] - 1;
        for (int steps = 0; slot >= 0; slot = links[slot] - 1)
        {
            if ((Specialized.IsCheapToCompare<TKey>() && Comparer == null || hashes[slot] == hash)
                && (Comparer == null ? Specialized.Equal(Keys[slot], key) : Comparer.Equals(Keys[slot], key)))
            {
                return slot;
            }
            if (++steps > Used) throw Corrupted();
        }
        return -1;
    }

    // The next slot whose key has this hash, from the start if the slot is -1; or else -1.
    public int NextWithHash(int hash, int slot)
    {
        slot = (slot < 0 ? buckets[Bucket(hash)] : links[slot]) - 1;
        while (slot >= 0 && hashes[slot] != hash) slot = links[slot] - 1;
        return slot;
    }

    private static Exception Corrupted() => new InvalidOperationException(
        "Operations that change non-concurrent collections must have exclusive access. A concurrent update was "
        + "performed on this collection and corrupted its state. The collection's state is no longer correct.");

    public int Hash(TKey key) => key == null ? 0 : Comparer == null ? key.GetHashCode() : Comparer.GetHashCode(key);

    // Only the high bits are scattered, so that neighbouring integers share cache lines and never collide. Stored
    // schedules count the steps along the chains that scattering all the bits gives.
    private int Bucket(int hash) => Specialized.IsObserved
        ? (int)((uint)(hash * GoldenRatio) >> shift)
        : (hash + (int)((uint)((hash >> (32 - shift)) * GoldenRatio) >> shift)) & (buckets.Length - 1);

    private void Link(int slot)
    {
        int bucket = Bucket(hashes[slot]);
        links[slot] = buckets[bucket];
        buckets[bucket] = slot + 1;
    }

    // The capacity is a power of two, and no slot is free.
    private void Resize(int capacity)
    {
        Array.Resize(ref Keys, capacity);
        Array.Resize(ref hashes, capacity);
        links = new int[capacity];
        buckets = new int[capacity * 2];
        shift = 31;
        for (int n = capacity; n > 1; n >>= 1) shift--;
        for (int slot = 0; slot < Used; slot++) Link(slot);
    }
}

// A place in the enumeration of a KeyTable.
internal struct KeyCursor
{
    private readonly int version;
    private int next;

    public KeyCursor(int version)
    {
        this.version = version;
        next = 0;
    }

    // The next slot in use, or -1.
    public int Advance<TKey>(KeyTable<TKey> table)
    {
        if (version != table.Version) throw Require.Modified();
        int slot = table.NextUsed(next);
        next = slot >= 0 ? slot + 1 : int.MaxValue;
        return slot;
    }

    public bool IsOnItem => next > 0 && next < int.MaxValue;
    public void Rewind<TKey>(KeyTable<TKey> table) => next = version == table.Version ? 0 : throw Require.Modified();
}
