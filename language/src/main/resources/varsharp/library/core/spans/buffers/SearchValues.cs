namespace System.Buffers;

public static class SearchValues
{
    public static SearchValues<byte> Create(params ReadOnlySpan<byte> values) => new SearchValues<byte>(values.ToArray());
    public static SearchValues<char> Create(params ReadOnlySpan<char> values) => new SearchValues<char>(values.ToArray());
}

public class SearchValues<T> where T : IEquatable<T>
{
    [Items] internal readonly T[] values;

    internal SearchValues(T[] values) => this.values = values;

    public bool Contains(T value) => Array.IndexOf(values, value) >= 0;
}
