namespace System.Buffers;

// Rounds lengths up as .NET's pool does, and keeps the last array of each length that a thread returned.
public sealed class ArrayPool<T>
{
    private const int ShortestLength = 16;

    [ThreadStatic]
    private static Dictionary<int, T[]> returned;

    private ArrayPool() { }

    public static ArrayPool<T> Shared { get; } = new ArrayPool<T>();

    public T[] Rent(int minimumLength)
    {
        if (minimumLength < 0) throw new ArgumentOutOfRangeException("minimumLength");
        int length = minimumLength == 0 ? 0 : ShortestLength;
        while (length < minimumLength) length = checked(length * 2);
        return returned != null && returned.Remove(length, out T[] array) ? array : new T[length];
    }

    public void Return(T[] array, bool clearArray = false)
    {
        Require.NotNull(array, "array");
        if (clearArray) Array.Clear(array);
        (returned ??= new Dictionary<int, T[]>())[array.Length] = array;
    }
}
