namespace System.Buffers;

// Rounds lengths up as .NET's pool does, and lends first the array that was returned last. A returned array keeps what
// is in it alive, unless it was cleared.
public sealed class ArrayPool<T>
{
    private const int ShortestLength = 16;

    // By the number of doublings from the shortest length.
    private readonly List<T[]>[] returned = new List<T[]>[27];

    private ArrayPool() { }

    public static ArrayPool<T> Shared { get; } = new ArrayPool<T>();
    public static ArrayPool<T> Create() => new ArrayPool<T>();

    public T[] Rent(int minimumLength)
    {
        Require.NotNegative(minimumLength, "minimumLength");
        int size = SizeFor(minimumLength);
        if (minimumLength == 0 || size >= returned.Length)
        {
            return minimumLength == 0 ? Array.Empty<T>() : new T[minimumLength];
        }
        lock (returned)
        {
            if (returned[size] is not { Count: > 0 } free) return new T[ShortestLength << size];
            T[] array = free[^1];
            free.RemoveAt(free.Count - 1);
            return array;
        }
    }

    public void Return(T[] array, bool clearArray = false)
    {
        Require.NotNull(array, "array");
        int size = SizeFor(array.Length);
        if (array.Length == 0 || size >= returned.Length) return;
        if (array.Length != ShortestLength << size)
        {
            throw new ArgumentException(
                "The buffer is not associated with this pool and may not be returned to it.", "array");
        }
        if (clearArray) Array.Clear(array);
        lock (returned) (returned[size] ??= new List<T[]>()).Add(array);
    }

    private static int SizeFor(int length)
    {
        int size = 0;
        while ((long)ShortestLength << size < length) size++;
        return size;
    }
}
