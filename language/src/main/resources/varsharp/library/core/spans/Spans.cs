using System.Runtime.CompilerServices;

namespace System;

// The holder of a span that starts inside a string.
internal sealed class StringPart
{
    public readonly string Text;
    public readonly int Start;

    public StringPart(string text, int start) => (Text, Start) = (text, start);
}

internal static class Spans
{
    public static void CheckSlice(int start, int length, int available)
    {
        if (start < 0 || length < 0 || start > available - length) throw new ArgumentOutOfRangeException();
    }

    public static string Text<T>(string kind, T[] array, int start, int length) => typeof(T) == typeof(char)
        ? new string((char[])(object)array, start, length)
        : "System." + kind + "<" + typeof(T).Name + ">[" + length + "]";

    public static Exception NeverBoxed(string call, string advice) => new NotSupportedException(
        call + " Span and ReadOnlySpan is not supported." + (advice == null ? "" : " " + advice));

    // The span of a variable and those that follow it.
    public static Span<T> From<T>(ref T first, int length)
    {
        object holder = Variables.HolderOf(ref first);
        int start = Variables.IndexOf(ref first);
        if (length > 1) Variables.Require<T>(holder, start + length - 1);
        T[] array = Variables.ArrayOf<T>(holder);
        return new Span<T>(array, array == null ? holder : null, start, length);
    }

    public static T[] Gather<T>(object holder, int start, int length)
    {
        if (length == 0) return Array.Empty<T>();
        var items = new T[length];
        for (int i = 0; i < length; i++) items[i] = Variables.At<T>(holder, start + i);
        return items;
    }
}
