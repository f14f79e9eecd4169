using System.Runtime.CompilerServices;

namespace System.Runtime.InteropServices;

public static class CollectionsMarshal
{
    public static Span<T> AsSpan<T>(List<T> list) => list == null ? default(Span<T>) : list.AsSpan();
    public static void SetCount<T>(List<T> list, int count) => list.SetCount(count);

    public static ref TValue GetValueRefOrNullRef<TKey, TValue>(Dictionary<TKey, TValue> dictionary, TKey key)
    {
        int slot = dictionary.SlotOf(key);
        return ref slot < 0 ? ref Unsafe.NullRef<TValue>() : ref dictionary.ValueAt(slot);
    }

    public static ref TValue GetValueRefOrAddDefault<TKey, TValue>(
        Dictionary<TKey, TValue> dictionary, TKey key, out bool exists) =>
        ref dictionary.ValueAt(dictionary.SlotOrAdd(key, out exists));

    public static ref TValue GetValueRefOrNullRef<TKey, TValue, TAlternateKey>(
        Dictionary<TKey, TValue>.AlternateLookup<TAlternateKey> dictionary, TAlternateKey key)
        where TAlternateKey : allows ref struct =>
        ref dictionary.TryGetValue(key, out TKey own, out _)
            ? ref GetValueRefOrNullRef(dictionary.Dictionary, own)
            : ref Unsafe.NullRef<TValue>();

    public static ref TValue GetValueRefOrAddDefault<TKey, TValue, TAlternateKey>(
        Dictionary<TKey, TValue>.AlternateLookup<TAlternateKey> dictionary, TAlternateKey key, out bool exists)
        where TAlternateKey : allows ref struct
    {
        exists = !dictionary.TryAdd(key, default);
        return ref GetValueRefOrNullRef(dictionary, key);
    }
}

public static class MemoryMarshal
{
    public static Span<T> CreateSpan<T>(scoped ref T reference, int length) => Spans.From(ref reference, length);

    public static ReadOnlySpan<T> CreateReadOnlySpan<T>(scoped ref readonly T reference, int length) =>
        Spans.From(ref Unsafe.AsRef(in reference), length);

    public static ref T GetReference<T>(Span<T> span) => ref ((ReadOnlySpan<T>)span).First;
    public static ref T GetReference<T>(ReadOnlySpan<T> span) => ref span.First;
    public static ref T GetArrayDataReference<T>(T[] array) => ref new ReadOnlySpan<T>(array, 0, array.Length).First;
    public static Memory<T> AsMemory<T>(ReadOnlyMemory<T> memory) => memory.Writable;

    public static T Read<T>(ReadOnlySpan<byte> source) where T : struct =>
        TryRead(source, out T value) ? value : throw new ArgumentOutOfRangeException("length");

    public static bool TryRead<T>(ReadOnlySpan<byte> source, out T value) where T : struct
    {
        int size = Variables.PlainSizeOf<T>();
        value = size <= source.Length ? Variables.FromBytes<T>(source[..size].ToArray()) : default;
        return size <= source.Length;
    }

    public static void Write<T>(Span<byte> destination, in T value) where T : struct
    {
        if (!TryWrite(destination, in value)) throw new ArgumentOutOfRangeException("length");
    }

    public static bool TryWrite<T>(Span<byte> destination, in T value) where T : struct =>
        new ReadOnlySpan<byte>(Variables.BytesOf(value)).TryCopyTo(destination);

    public static IEnumerable<T> ToEnumerable<T>(ReadOnlyMemory<T> memory)
    {
        for (int i = 0; i < memory.Length; i++) yield return memory.Span[i];
    }
}
