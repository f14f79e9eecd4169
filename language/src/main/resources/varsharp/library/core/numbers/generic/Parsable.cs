namespace System;

public interface IParsable<TSelf> where TSelf : IParsable<TSelf>
{
    static abstract TSelf Parse(string s, IFormatProvider provider);
    static abstract bool TryParse(string s, IFormatProvider provider, out TSelf result);
}

public interface ISpanParsable<TSelf> : IParsable<TSelf> where TSelf : ISpanParsable<TSelf>
{
    static abstract TSelf Parse(ReadOnlySpan<char> s, IFormatProvider provider);
    static abstract bool TryParse(ReadOnlySpan<char> s, IFormatProvider provider, out TSelf result);
}

// Implied for a library type that can be parsed. A public method of the type comes before these.
internal interface IParsed<T> : ISpanParsable<T> where T : ISpanParsable<T>
{
    static T IParsable<T>.Parse(string s, IFormatProvider provider)
    {
        if (typeof(T) == typeof(string)) return (T)(object)(s ?? throw new ArgumentNullException(nameof(s)));
        if (typeof(T) == typeof(bool)) return (T)(object)bool.Parse(s);
        if (typeof(T) == typeof(char)) return (T)(object)char.Parse(s);
        return (T)(object)Guid.Parse(s);
    }

    static bool IParsable<T>.TryParse(string s, IFormatProvider provider, out T result)
    {
        try
        {
            result = ParseString<T>(s, provider);
            return true;
        }
        catch (Exception failure) when (failure is FormatException or ArgumentException or OverflowException)
        {
            result = default;
            return false;
        }
    }

    static T ISpanParsable<T>.Parse(ReadOnlySpan<char> s, IFormatProvider provider) => ParseString<T>(s.ToString(), provider);

    static bool ISpanParsable<T>.TryParse(ReadOnlySpan<char> s, IFormatProvider provider, out T result) =>
        TryParseString(s.ToString(), provider, out result);

    // Through T itself, the overloads for spans would hide those for strings.
    private static TOnly ParseString<TOnly>(string s, IFormatProvider provider) where TOnly : IParsable<TOnly> => TOnly.Parse(s, provider);

    private static bool TryParseString<TOnly>(string s, IFormatProvider provider, out TOnly result) where TOnly : IParsable<TOnly> =>
        TOnly.TryParse(s, provider, out result);
}
