namespace System.Collections.Concurrent
{
    // The hash table itself, which is used only within sections.
    public partial class ConcurrentDictionary<TKey, TValue>
    {
        private int BucketOf(int hash) => (int)((uint)hash % (uint)buckets.Length);

        private Entry Find(TKey key, int hash)
        {
            Entry entry = buckets[BucketOf(hash)];
            while (entry != null && !(entry.Hash == hash && comparer.Equals(entry.Key, key))) entry = entry.Next;
            return entry;
        }

        private Entry Link(TKey key, int hash, TValue value)
        {
            if (++count > buckets.Length) Grow();
            var entry = new Entry { Key = key, Hash = hash, Value = value };
            Push(entry);
            return entry;
        }

        private void Push(Entry entry)
        {
            int bucket = BucketOf(entry.Hash);
            entry.Next = buckets[bucket];
            buckets[bucket] = entry;
        }

        private void Unlink(Entry entry)
        {
            int bucket = BucketOf(entry.Hash);
            count--;
            if (buckets[bucket] == entry)
            {
                buckets[bucket] = entry.Next;
                return;
            }
            Entry before = buckets[bucket];
            while (before.Next != entry) before = before.Next;
            before.Next = entry.Next;
        }

        private void Grow()
        {
            Entry[] old = buckets;
            buckets = new Entry[BucketCounts.AtLeast(old.Length * 2)];
            foreach (Entry first in old)
            {
                for (Entry entry = first; entry != null; entry = entry.Next)
                {
                    Push(new Entry { Key = entry.Key, Hash = entry.Hash, Value = entry.Value });
                }
            }
        }

        private sealed class Entry
        {
            [Key] internal TKey Key;
            internal int Hash;
            [Item] internal TValue Value;
            [After] internal Entry Next;
        }
    }
}
