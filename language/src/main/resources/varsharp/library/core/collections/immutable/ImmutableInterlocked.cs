namespace System.Collections.Immutable;

// Each of these works out the new collection, and starts again if another thread has stored one meanwhile.
public static class ImmutableInterlocked
{
    public static bool Update<T>(ref T location, Func<T, T> transformer) where T : class
    {
        Require.NotNull(transformer, "transformer");
        for (T old = Volatile.Read(ref location); ;)
        {
            T changed = transformer(old);
            if (changed == old) return false;
            if (old == (old = Interlocked.CompareExchange(ref location, changed, old))) return true;
        }
    }

    public static bool Update<T, TArg>(ref T location, Func<T, TArg, T> transformer, TArg transformerArgument)
        where T : class => Update(ref location, old => transformer(old, transformerArgument));

    public static void Push<T>(ref ImmutableStack<T> location, T value) => Update(ref location, old => old.Push(value));
    public static void Enqueue<T>(ref ImmutableQueue<T> location, T value) =>
        Update(ref location, old => old.Enqueue(value));

    public static bool TryPop<T>(ref ImmutableStack<T> location, out T value)
    {
        T top = default;
        bool found = Update(ref location, old => old.IsEmpty ? old : old.Pop(out top));
        value = found ? top : default;
        return found;
    }

    public static bool TryDequeue<T>(ref ImmutableQueue<T> location, out T value)
    {
        T first = default;
        bool found = Update(ref location, old => old.IsEmpty ? old : old.Dequeue(out first));
        value = found ? first : default;
        return found;
    }

    public static bool TryAdd<TKey, TValue>(ref ImmutableDictionary<TKey, TValue> location, TKey key, TValue value) =>
        Update(ref location, old => old.ContainsKey(key) ? old : old.Add(key, value));

    public static bool TryRemove<TKey, TValue>(
        ref ImmutableDictionary<TKey, TValue> location, TKey key, out TValue value)
    {
        TValue held = default;
        bool found = Update(ref location, old => old.TryGetValue(key, out held) ? old.Remove(key) : old);
        value = held;
        return found;
    }

    public static TValue GetOrAdd<TKey, TValue>(ref ImmutableDictionary<TKey, TValue> location, TKey key, TValue value)
    {
        TValue held = default;
        return Update(ref location, old => old.TryGetValue(key, out held) ? old : old.Add(key, value)) ? value : held;
    }

    public static TValue GetOrAdd<TKey, TValue>(
        ref ImmutableDictionary<TKey, TValue> location, TKey key, Func<TKey, TValue> valueFactory) =>
        Volatile.Read(ref location).TryGetValue(key, out TValue held)
            ? held
            : GetOrAdd(ref location, key, valueFactory(key));

    public static TValue AddOrUpdate<TKey, TValue>(
        ref ImmutableDictionary<TKey, TValue> location, TKey key, TValue addValue,
        Func<TKey, TValue, TValue> updateValueFactory) =>
        AddOrUpdate<TKey, TValue>(ref location, key, addValueFactory: _ => addValue, updateValueFactory);

    public static TValue AddOrUpdate<TKey, TValue>(
        ref ImmutableDictionary<TKey, TValue> location, TKey key, Func<TKey, TValue> addValueFactory,
        Func<TKey, TValue, TValue> updateValueFactory)
    {
        TValue value = default;
        Update(ref location, old => old.SetItem(
            key, value = old.TryGetValue(key, out TValue held) ? updateValueFactory(key, held) : addValueFactory(key)));
        return value;
    }
}
