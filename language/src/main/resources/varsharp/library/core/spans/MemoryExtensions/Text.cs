namespace System;

public static partial class MemoryExtensions
{
    public static ReadOnlySpan<char> Trim(this ReadOnlySpan<char> span) => span.TrimStart().TrimEnd();

    public static ReadOnlySpan<char> TrimStart(this ReadOnlySpan<char> span) =>
        span.Slice(SpanSearch.LeadingSpace(span));

    public static ReadOnlySpan<char> TrimEnd(this ReadOnlySpan<char> span) =>
        span.Slice(0, span.ToString().TrimEnd().Length);

    public static ReadOnlySpan<T> Trim<T>(this ReadOnlySpan<T> span, T trimElement) where T : IEquatable<T> =>
        span.TrimStart(trimElement).TrimEnd(trimElement);

    public static ReadOnlySpan<T> TrimStart<T>(this ReadOnlySpan<T> span, T trimElement) where T : IEquatable<T> =>
        span.Slice(SpanSearch.Leading<T>(span, [trimElement]));

    public static ReadOnlySpan<T> TrimEnd<T>(this ReadOnlySpan<T> span, T trimElement) where T : IEquatable<T> =>
        span.Slice(0, SpanSearch.LastOf<T>(span, [trimElement], false, null) + 1);

    public static ReadOnlySpan<T> Trim<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> trimElements) where T : IEquatable<T> =>
        span.TrimStart(trimElements).TrimEnd(trimElements);

    public static ReadOnlySpan<T> TrimStart<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> trimElements) where T : IEquatable<T> =>
        span.Slice(SpanSearch.Leading<T>(span, trimElements));

    public static ReadOnlySpan<T> TrimEnd<T>(
        this ReadOnlySpan<T> span, ReadOnlySpan<T> trimElements) where T : IEquatable<T> =>
        span.Slice(0, SpanSearch.LastOf<T>(span, trimElements, false, null) + 1);

    public static Span<char> Trim(this Span<char> span) => span.TrimStart().TrimEnd();
    public static Span<char> TrimStart(this Span<char> span) => span.Slice(SpanSearch.LeadingSpace(span));
    public static Span<char> TrimEnd(this Span<char> span) => span.Slice(0, span.ToString().TrimEnd().Length);

    public static Span<T> Trim<T>(this Span<T> span, T trimElement) where T : IEquatable<T> =>
        span.TrimStart(trimElement).TrimEnd(trimElement);

    public static Span<T> TrimStart<T>(this Span<T> span, T trimElement) where T : IEquatable<T> =>
        span.Slice(SpanSearch.Leading<T>(span, [trimElement]));

    public static Span<T> TrimEnd<T>(this Span<T> span, T trimElement) where T : IEquatable<T> =>
        span.Slice(0, SpanSearch.LastOf<T>(span, [trimElement], false, null) + 1);

    public static Span<T> Trim<T>(this Span<T> span, ReadOnlySpan<T> trimElements) where T : IEquatable<T> =>
        span.TrimStart(trimElements).TrimEnd(trimElements);

    public static Span<T> TrimStart<T>(this Span<T> span, ReadOnlySpan<T> trimElements) where T : IEquatable<T> =>
        span.Slice(SpanSearch.Leading<T>(span, trimElements));

    public static Span<T> TrimEnd<T>(this Span<T> span, ReadOnlySpan<T> trimElements) where T : IEquatable<T> =>
        span.Slice(0, SpanSearch.LastOf<T>(span, trimElements, false, null) + 1);

    public static ReadOnlySpan<char> Trim(this ReadOnlySpan<char> span, char trimChar) => span.Trim<char>(trimChar);

    public static ReadOnlySpan<char> Trim(this ReadOnlySpan<char> span, ReadOnlySpan<char> trimChars) =>
        trimChars.IsEmpty ? span.Trim() : span.Trim<char>(trimChars);

    public static ReadOnlySpan<char> TrimStart(this ReadOnlySpan<char> span, char trimChar) =>
        span.TrimStart<char>(trimChar);

    public static ReadOnlySpan<char> TrimStart(this ReadOnlySpan<char> span, ReadOnlySpan<char> trimChars) =>
        trimChars.IsEmpty ? span.TrimStart() : span.TrimStart<char>(trimChars);

    public static ReadOnlySpan<char> TrimEnd(this ReadOnlySpan<char> span, char trimChar) =>
        span.TrimEnd<char>(trimChar);

    public static ReadOnlySpan<char> TrimEnd(this ReadOnlySpan<char> span, ReadOnlySpan<char> trimChars) =>
        trimChars.IsEmpty ? span.TrimEnd() : span.TrimEnd<char>(trimChars);

    public static bool Equals(
        this ReadOnlySpan<char> span, ReadOnlySpan<char> other, StringComparison comparisonType) =>
        span.ToString().Equals(other.ToString(), comparisonType);

    public static int CompareTo(
        this ReadOnlySpan<char> span, ReadOnlySpan<char> other, StringComparison comparisonType) =>
        string.Compare(span.ToString(), other.ToString(), comparisonType);

    public static bool Contains(
        this ReadOnlySpan<char> span, ReadOnlySpan<char> value, StringComparison comparisonType) =>
        span.ToString().Contains(value.ToString(), comparisonType);

    public static bool StartsWith(
        this ReadOnlySpan<char> span, ReadOnlySpan<char> value, StringComparison comparisonType) =>
        span.ToString().StartsWith(value.ToString(), comparisonType);

    public static bool EndsWith(
        this ReadOnlySpan<char> span, ReadOnlySpan<char> value, StringComparison comparisonType) =>
        span.ToString().EndsWith(value.ToString(), comparisonType);

    public static int IndexOf(
        this ReadOnlySpan<char> span, ReadOnlySpan<char> value, StringComparison comparisonType) =>
        span.ToString().IndexOf(value.ToString(), comparisonType);

    public static int LastIndexOf(
        this ReadOnlySpan<char> span, ReadOnlySpan<char> value, StringComparison comparisonType) =>
        span.ToString().LastIndexOf(value.ToString(), comparisonType);

    public static int ToLowerInvariant(this ReadOnlySpan<char> source, Span<char> destination) =>
        source.ToString().ToLowerInvariant().AsSpan().TryCopyTo(destination) ? source.Length : -1;

    public static int ToLower(
        this ReadOnlySpan<char> source, Span<char> destination, Globalization.CultureInfo culture) =>
        source.ToString().ToLower(culture).AsSpan().TryCopyTo(destination) ? source.Length : -1;

    public static int ToUpperInvariant(this ReadOnlySpan<char> source, Span<char> destination) =>
        source.ToString().ToUpperInvariant().AsSpan().TryCopyTo(destination) ? source.Length : -1;

    public static int ToUpper(
        this ReadOnlySpan<char> source, Span<char> destination, Globalization.CultureInfo culture) =>
        source.ToString().ToUpper(culture).AsSpan().TryCopyTo(destination) ? source.Length : -1;

    public static bool IsWhiteSpace(this ReadOnlySpan<char> span) => span.TrimStart().IsEmpty;
    public static Text.SpanLineEnumerator EnumerateLines(this ReadOnlySpan<char> span) => new(span);
    public static Text.SpanLineEnumerator EnumerateLines(this Span<char> span) => new(span);

    public static ReadOnlyMemory<char> Trim(this ReadOnlyMemory<char> memory) => memory.TrimStart().TrimEnd();
    public static ReadOnlyMemory<char> TrimStart(this ReadOnlyMemory<char> memory) => memory[SpanSearch.LeadingSpace(memory.Span)..];
    public static ReadOnlyMemory<char> TrimEnd(this ReadOnlyMemory<char> memory) => memory[..memory.Span.TrimEnd().Length];

    public static Memory<char> Trim(this Memory<char> memory) => memory.TrimStart().TrimEnd();
    public static Memory<char> TrimStart(this Memory<char> memory) => memory[SpanSearch.LeadingSpace(memory.Span)..];
    public static Memory<char> TrimEnd(this Memory<char> memory) => memory[..memory.Span.TrimEnd().Length];
}
