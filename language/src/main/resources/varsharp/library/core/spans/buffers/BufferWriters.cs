namespace System.Buffers;

public interface IBufferWriter<T>
{
    void Advance(int count);
    Memory<T> GetMemory(int sizeHint = 0);
    Span<T> GetSpan(int sizeHint = 0);
}

public sealed class ArrayBufferWriter<T> : IBufferWriter<T>
{
    private const int FirstCapacity = 256;

    [Items] private T[] items;
    [Used] private int written;

    public ArrayBufferWriter() => items = Array.Empty<T>();

    public ArrayBufferWriter(int initialCapacity) =>
        items = initialCapacity > 0 ? new T[initialCapacity] : throw new ArgumentException(null, "initialCapacity");

    public int Capacity => items.Length;
    public int FreeCapacity => items.Length - written;
    public int WrittenCount => written;
    public ReadOnlyMemory<T> WrittenMemory => items.AsMemory(0, written);
    public ReadOnlySpan<T> WrittenSpan => items.AsSpan(0, written);
    public Span<T> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;
    public void ResetWrittenCount() => written = 0;

    public void Clear()
    {
        Array.Clear(items, 0, written);
        written = 0;
    }

    public void Advance(int count)
    {
        if (count < 0) throw new ArgumentException(null, "count");
        if (count > FreeCapacity)
        {
            throw new InvalidOperationException($"Cannot advance past the end of the buffer, which has a size of {Capacity}.");
        }
        written += count;
    }

    public Memory<T> GetMemory(int sizeHint = 0)
    {
        if (sizeHint < 0) throw new ArgumentException("sizeHint");
        if (Math.Max(sizeHint, 1) > FreeCapacity)
        {
            Array.Resize(ref items, Capacity + Math.Max(sizeHint, Capacity == 0 ? FirstCapacity : Capacity));
        }
        return items.AsMemory(written);
    }
}

public static class BuffersExtensions
{
    public static void Write<T>(this IBufferWriter<T> writer, ReadOnlySpan<T> value)
    {
        for (Span<T> room = writer.GetSpan(); ; room = writer.GetSpan(value.Length))
        {
            int count = Math.Min(room.Length, value.Length);
            value[..count].CopyTo(room);
            writer.Advance(count);
            value = value[count..];
            if (value.IsEmpty) return;
        }
    }
}
