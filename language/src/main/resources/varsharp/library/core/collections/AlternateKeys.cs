namespace System.Collections.Generic;

public interface IAlternateEqualityComparer<in TAlternate, T> where TAlternate : allows ref struct
{
    bool Equals(TAlternate alternate, T other);
    int GetHashCode(TAlternate alternate);
    T Create(TAlternate alternate);
}

// Looking in a table with a key of another type.
internal static class AlternateKeys
{
    // Null if the table's comparer knows nothing of that type.
    public static IAlternateEqualityComparer<TAlternate, T> Comparer<TAlternate, T>(KeyTable<T> table)
        where TAlternate : allows ref struct
    {
        object comparer = table.Comparer ?? EqualityComparer<T>.Default;
        if (comparer is StringComparer || comparer == EqualityComparer<string>.Default)
        {
            comparer = new SpanComparer((IEqualityComparer<string>)comparer);
        }
        return comparer as IAlternateEqualityComparer<TAlternate, T>;
    }

    public static int Find<TAlternate, T>(KeyTable<T> table, TAlternate key) where TAlternate : allows ref struct
    {
        IAlternateEqualityComparer<TAlternate, T> comparer = Comparer<TAlternate, T>(table);
        int hash = comparer.GetHashCode(key), slot = -1;
        do slot = table.NextWithHash(hash, slot);
        while (slot >= 0 && !comparer.Equals(key, table.Keys[slot]));
        return slot;
    }

    // The key that the table holds, or else a new one.
    public static T Own<TAlternate, T>(KeyTable<T> table, TAlternate key) where TAlternate : allows ref struct
    {
        int slot = Find(table, key);
        return slot >= 0 ? table.Keys[slot] : Comparer<TAlternate, T>(table).Create(key);
    }

    public static Exception Unsuitable() => new InvalidOperationException(
        "The collection's comparer does not support the requested operation.");

    private sealed class SpanComparer : IAlternateEqualityComparer<ReadOnlySpan<char>, string>
    {
        private readonly IEqualityComparer<string> strings;

        public SpanComparer(IEqualityComparer<string> strings) => this.strings = strings;

        public bool Equals(ReadOnlySpan<char> alternate, string other) => strings.Equals(alternate.ToString(), other);
        public int GetHashCode(ReadOnlySpan<char> alternate) => strings.GetHashCode(alternate.ToString());
        public string Create(ReadOnlySpan<char> alternate) => alternate.ToString();
    }
}
