namespace System.Runtime.CompilerServices;

// What the compiler calls to make a span. Ref safety knows these by name.
internal static class SpanHelpers
{
    public static Span<T> Stackalloc<T>(T[] memory) => new Span<T>(memory, null, 0, memory.Length);
    public static Span<T> Items<T>(T[] items) => new Span<T>(items, null, 0, items.Length);
    public static ReadOnlySpan<T> ReadOnlyItems<T>(T[] items) => new ReadOnlySpan<T>(items, null, 0, items.Length);

    // The elements of an inline array are the fields of its struct.
    public static Span<T> Elements<TArray, T>(ref TArray array, int length) =>
        new Span<T>(null, Variables.FieldsOf(in array), 0, length);

    public static ReadOnlySpan<T> ReadOnlyElements<TArray, T>(in TArray array, int length) =>
        new ReadOnlySpan<T>(null, Variables.FieldsOf(in array), 0, length);

    public static ref T Element<TArray, T>(ref TArray array, int length, int index)
    {
        if ((uint)index >= (uint)length) throw new IndexOutOfRangeException();
        return ref Variables.At<T>(Variables.FieldsOf(in array), index);
    }

    public static ref readonly T ReadOnlyElement<TArray, T>(in TArray array, int length, int index) =>
        ref Element<TArray, T>(ref Variables.Writable(in array), length, index);
}
