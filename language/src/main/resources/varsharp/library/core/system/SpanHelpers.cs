namespace System.Runtime.CompilerServices;

// What the compiler calls to make a span. Ref safety knows these by name.
internal static class SpanHelpers
{
    public static Span<T> Stackalloc<T>(T[] memory) => new Span<T>(memory);
    public static Span<T> Items<T>(T[] items) => new Span<T>(items);
    public static ReadOnlySpan<T> ReadOnlyItems<T>(T[] items) => new ReadOnlySpan<T>(items);
}
