using System.Collections;
using System.Collections.Generic;
using System.Globalization;

namespace System;

// Nearly every program loads this file, so the longer algorithms are in Strings.
public sealed class String
    : IComparable, IComparable<string>, IEquatable<string>, IEnumerable<char>, ICloneable, IConvertible
{
    public static readonly string Empty = "";

    // A string cannot be filled in after it is made, so `new string(...)` calls the Construct with the same parameters.
    public extern String(char c, int count);
    public extern String(char[] value);
    public extern String(char[] value, int startIndex, int length);
    public extern String(ReadOnlySpan<char> value);

    internal static string Construct(char c, int count)
    {
        Strings.NotNegative(count, "count");
        return c.ToString().Repeat(count);
    }

    internal static string Construct(char[] value) => value == null ? "" : FromChars(value, 0, value.Length);
    internal static string Construct(ReadOnlySpan<char> value) => Construct(value.ToArray());

    internal static string Construct(char[] value, int startIndex, int length)
    {
        Require.NotNull(value, "value");
        Strings.NotNegative(startIndex, "startIndex");
        Strings.NotNegative(length, "length");
        Strings.AtMost(startIndex, value.Length - length, "startIndex");
        return FromChars(value, startIndex, length);
    }

    public extern int Length { get; }
    public extern char this[int index] { get; }

    public static bool IsNullOrEmpty(string value) => (object)value == null || value.Length == 0;
    public static bool IsNullOrWhiteSpace(string value) => (object)value == null || value.TrimStart().Length == 0;

    public static extern bool Equals(string a, string b);

    public static bool Equals(string a, string b, StringComparison comparisonType) =>
        Compare(a, b, comparisonType) == 0;

    public static bool operator ==(string a, string b) => Equals(a, b);
    public static bool operator !=(string a, string b) => !Equals(a, b);
    public bool Equals(string value) => Equals(this, value);
    public bool Equals(string value, StringComparison comparisonType) => Equals(this, value, comparisonType);
    public override bool Equals(object obj) => Equals(this, obj as string);
    public override extern int GetHashCode();

    public int GetHashCode(StringComparison comparisonType) =>
        Collation.Hash(Collation.CultureOf(comparisonType), Collation.OptionsOf(comparisonType), this);

    public static int GetHashCode(ReadOnlySpan<char> value) => value.ToString().GetHashCode();

    public static extern int CompareOrdinal(string strA, string strB);
    public static int Compare(string strA, string strB) => Collation.Compare(Culture.Name, 0, strA, strB);
    public static int Compare(string strA, string strB, bool ignoreCase) => Compare(strA, strB, ignoreCase, null);

    public static int Compare(string strA, string strB, bool ignoreCase, CultureInfo culture) =>
        Collation.Compare(Culture.NameOf(culture), ignoreCase ? Collation.IgnoreCase : 0, strA, strB);

    public static int Compare(string strA, string strB, CultureInfo culture, CompareOptions options) =>
        Collation.Compare(Culture.NameOf(culture), CompareInfo.Ordering(options), strA, strB);

    public static int Compare(string strA, string strB, StringComparison comparisonType) =>
        comparisonType == StringComparison.Ordinal
            ? CompareOrdinal(strA, strB)
            : Collation.Compare(Collation.CultureOf(comparisonType), Collation.OptionsOf(comparisonType), strA, strB);

    public static int Compare(
        string strA, int indexA, string strB, int indexB, int length, bool ignoreCase = false,
        CultureInfo culture = null) =>
        Compare(strA, indexA, strB, indexB, length, culture, ignoreCase ? CompareOptions.IgnoreCase : 0);

    public static int Compare(
        string strA, int indexA, string strB, int indexB, int length, CultureInfo culture, CompareOptions options)
    {
        Strings.CheckCulturalParts(strA, indexA, strB, indexB, length);
        return Strings.CompareParts(
            Culture.NameOf(culture), CompareInfo.Ordering(options), strA, indexA, strB, indexB, length);
    }

    public static int Compare(
        string strA, int indexA, string strB, int indexB, int length, StringComparison comparisonType) =>
        Strings.CompareParts(
            Collation.CultureOf(comparisonType), Collation.OptionsOf(comparisonType), strA, indexA, strB, indexB,
            length);

    public static int CompareOrdinal(string strA, int indexA, string strB, int indexB, int length) =>
        Strings.CompareParts("", Collation.Ordinal, strA, indexA, strB, indexB, length);

    public int CompareTo(string strB) => Collation.Compare(Culture.Name, 0, this, strB);
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<string>(value));

    public bool Contains(char value) => IndexOf(value) >= 0;

    public bool Contains(string value) =>
        Collation.Find("", Collation.Ordinal, this, Strings.Value(value), 0, Length) >= 0;

    public bool Contains(char value, StringComparison comparisonType) => IndexOf(value, comparisonType) >= 0;
    public bool Contains(string value, StringComparison comparisonType) => IndexOf(value, comparisonType) >= 0;
    public bool StartsWith(char value) => Length > 0 && this[0] == value;
    public bool EndsWith(char value) => Length > 0 && this[Length - 1] == value;
    public bool StartsWith(string value) => Collation.HasPrefix(Culture.Name, 0, this, Strings.Value(value));
    public bool EndsWith(string value) => Collation.HasSuffix(Culture.Name, 0, this, Strings.Value(value));

    public bool StartsWith(string value, StringComparison comparisonType) => Collation.HasPrefix(
        Collation.CultureOf(comparisonType), Collation.OptionsOf(comparisonType), this, Strings.Value(value));

    public bool EndsWith(string value, StringComparison comparisonType) => Collation.HasSuffix(
        Collation.CultureOf(comparisonType), Collation.OptionsOf(comparisonType), this, Strings.Value(value));

    public bool StartsWith(string value, bool ignoreCase, CultureInfo culture) =>
        Collation.HasPrefix(Culture.NameOf(culture), ignoreCase ? Collation.IgnoreCase : 0, this, Strings.Value(value));

    public bool EndsWith(string value, bool ignoreCase, CultureInfo culture) =>
        Collation.HasSuffix(Culture.NameOf(culture), ignoreCase ? Collation.IgnoreCase : 0, this, Strings.Value(value));

    public int IndexOf(char value) => FindChar(value, 0, Length);
    public int IndexOf(char value, int startIndex) => IndexOf(value, startIndex, Length - startIndex);
    public int IndexOf(char value, StringComparison comparisonType) => IndexOf(value.ToString(), comparisonType);
    public int IndexOf(string value) => Collation.Find(Culture.Name, 0, this, Strings.Value(value), 0, Length);
    public int IndexOf(string value, int startIndex) => IndexOf(value, startIndex, Length - startIndex);
    public int IndexOf(string value, StringComparison comparisonType) => IndexOf(value, 0, comparisonType);

    public int IndexOf(char value, int startIndex, int count)
    {
        StringSearch.Forwards(this, startIndex, count);
        return FindChar(value, startIndex, startIndex + count);
    }

    public int IndexOf(string value, int startIndex, int count) =>
        StringSearch.First(Culture.Name, 0, this, value, startIndex, count);

    public int IndexOf(string value, int startIndex, StringComparison comparisonType) =>
        IndexOf(value, startIndex, Length - startIndex, comparisonType);

    public int IndexOf(string value, int startIndex, int count, StringComparison comparisonType) => StringSearch.First(
        Collation.CultureOf(comparisonType), Collation.OptionsOf(comparisonType), this, value, startIndex, count);

    public int LastIndexOf(char value) => LastIndexOf(value, Length - 1);
    public int LastIndexOf(char value, int startIndex) => LastIndexOf(value, startIndex, startIndex + 1);
    public int LastIndexOf(char value, int startIndex, int count) => StringSearch.Last(this, value, startIndex, count);
    public int LastIndexOf(string value) => LastIndexOf(value, Length - 1);
    public int LastIndexOf(string value, int startIndex) => LastIndexOf(value, startIndex, startIndex + 1);

    public int LastIndexOf(string value, StringComparison comparisonType) =>
        LastIndexOf(value, Length - 1, comparisonType);

    public int LastIndexOf(string value, int startIndex, int count) =>
        StringSearch.Last(Culture.Name, 0, this, value, startIndex, count);

    public int LastIndexOf(string value, int startIndex, StringComparison comparisonType) =>
        LastIndexOf(value, startIndex, startIndex + 1, comparisonType);

    public int LastIndexOf(string value, int startIndex, int count, StringComparison comparisonType) =>
        StringSearch.Last(
            Collation.CultureOf(comparisonType), Collation.OptionsOf(comparisonType), this, value, startIndex, count);

    public int IndexOfAny(char[] anyOf) => IndexOfAny(anyOf, 0);
    public int IndexOfAny(char[] anyOf, int startIndex) => IndexOfAny(anyOf, startIndex, Length - startIndex);

    public int IndexOfAny(char[] anyOf, int startIndex, int count) =>
        StringSearch.FirstOf(this, anyOf, startIndex, count);

    public int LastIndexOfAny(char[] anyOf) => LastIndexOfAny(anyOf, Length - 1);
    public int LastIndexOfAny(char[] anyOf, int startIndex) => LastIndexOfAny(anyOf, startIndex, startIndex + 1);

    public int LastIndexOfAny(char[] anyOf, int startIndex, int count) =>
        StringSearch.LastOf(this, anyOf, startIndex, count);

    public string Substring(int startIndex) => Substring(startIndex, Length - startIndex);

    public string Substring(int startIndex, int length)
    {
        if (startIndex < 0 || length < 0 || startIndex > Length - length)
        {
            throw Strings.BadSubstring(this, startIndex, length);
        }
        return Part(startIndex, startIndex + length);
    }

    public string Insert(int startIndex, string value) => Strings.Insert(this, startIndex, value);
    public string Remove(int startIndex) => Strings.Remove(this, startIndex);
    public string Remove(int startIndex, int count) => Strings.Remove(this, startIndex, count);
    public string Replace(char oldChar, char newChar) => ReplaceChar(oldChar, newChar);
    public string Replace(string oldValue, string newValue) => Replace(oldValue, newValue, StringComparison.Ordinal);

    public string Replace(string oldValue, string newValue, StringComparison comparisonType) =>
        Strings.Replace(
            Collation.CultureOf(comparisonType), Collation.OptionsOf(comparisonType), this, oldValue, newValue);

    public string Replace(string oldValue, string newValue, bool ignoreCase, CultureInfo culture) =>
        Strings.Replace(Culture.NameOf(culture), ignoreCase ? Collation.IgnoreCase : 0, this, oldValue, newValue);

    public string PadLeft(int totalWidth) => PadLeft(totalWidth, ' ');
    public string PadRight(int totalWidth) => PadRight(totalWidth, ' ');
    public string PadLeft(int totalWidth, char paddingChar) => Strings.Padding(this, totalWidth, paddingChar) + this;
    public string PadRight(int totalWidth, char paddingChar) => this + Strings.Padding(this, totalWidth, paddingChar);

    public string Trim() => Strings.Trim(this, null, true, true);
    public string TrimStart() => Strings.Trim(this, null, true, false);
    public string TrimEnd() => Strings.Trim(this, null, false, true);
    public string Trim(char trimChar) => Trim(new char[] { trimChar });
    public string TrimStart(char trimChar) => TrimStart(new char[] { trimChar });
    public string TrimEnd(char trimChar) => TrimEnd(new char[] { trimChar });
    public string Trim(params char[] trimChars) => Strings.Trim(this, trimChars, true, true);
    public string TrimStart(params char[] trimChars) => Strings.Trim(this, trimChars, true, false);
    public string TrimEnd(params char[] trimChars) => Strings.Trim(this, trimChars, false, true);

    public string ToUpper() => Upper(Culture.Name);
    public string ToLower() => Lower(Culture.Name);
    public string ToUpper(CultureInfo culture) => Upper(Culture.NameOf(culture));
    public string ToLower(CultureInfo culture) => Lower(Culture.NameOf(culture));
    public string ToUpperInvariant() => Upper("");
    public string ToLowerInvariant() => Lower("");

    public string ReplaceLineEndings() => ReplaceLineEndings("\n");
    public string ReplaceLineEndings(string replacementText) => Strings.ReplaceLineEndings(this, replacementText);

    public string[] Split(params char[] separator) => Split(separator, StringSplitOptions.None);
    public string[] Split(ReadOnlySpan<char> separator) => Split(separator.ToArray());
    public string[] Split(char[] separator, StringSplitOptions options) => Split(separator, int.MaxValue, options);
    public string[] Split(string[] separator, StringSplitOptions options) => Split(separator, int.MaxValue, options);
    public string[] Split(char separator, StringSplitOptions options = 0) => Split(separator, int.MaxValue, options);
    public string[] Split(string separator, StringSplitOptions options = 0) => Split(separator, int.MaxValue, options);

    public string[] Split(char separator, int count, StringSplitOptions options = 0) =>
        Split(separator.ToString(), count, options);

    public string[] Split(string separator, int count, StringSplitOptions options = 0) =>
        Split(new string[] { separator }, count, options);

    public string[] Split(char[] separator, int count, StringSplitOptions options = 0) =>
        StringSplitter.Split(this, StringSplitter.OfEach(separator), count, options);

    public string[] Split(string[] separator, int count, StringSplitOptions options) =>
        StringSplitter.Split(this, separator, count, options);

    public static string Concat(object arg0) => "" + arg0;
    public static string Concat(object arg0, object arg1) => "" + arg0 + arg1;
    public static string Concat(object arg0, object arg1, object arg2) => "" + arg0 + arg1 + arg2;
    public static string Concat(string str0, string str1) => str0 + str1;
    public static string Concat(string str0, string str1, string str2) => str0 + str1 + str2;
    public static string Concat(ReadOnlySpan<char> str0, ReadOnlySpan<char> str1) => str0.ToString() + str1.ToString();
    public static string Concat(string str0, string str1, string str2, string str3) => str0 + str1 + (str2 + str3);
    public static string Concat(params string[] values) => Strings.Join("", values);
    public static string Concat(params object[] args) => Join("", args ?? throw new ArgumentNullException("args"));
    public static string Concat(ReadOnlySpan<string> values) => Join("", values);
    public static string Concat(ReadOnlySpan<object> args) => Join("", args);
    public static string Concat(IEnumerable<string> values) => Join("", values);
    public static string Concat<T>(IEnumerable<T> values) => Join("", values);

    public static string Concat(ReadOnlySpan<char> str0, ReadOnlySpan<char> str1, ReadOnlySpan<char> str2) =>
        Concat(str0, str1) + str2.ToString();

    public static string Concat(
        ReadOnlySpan<char> str0, ReadOnlySpan<char> str1, ReadOnlySpan<char> str2, ReadOnlySpan<char> str3) =>
        Concat(str0, str1) + Concat(str2, str3);

    public static string Join(string separator, params string[] value) =>
        Strings.Join(separator, value ?? throw new ArgumentNullException("value"));

    public static string Join(string separator, ReadOnlySpan<string> value) => Join(separator, value.ToArray());
    public static string Join(string separator, ReadOnlySpan<object> values) => Join(separator, values.ToArray());
    public static string Join(char separator, ReadOnlySpan<string> value) => Join(separator, value.ToArray());
    public static string Join(char separator, ReadOnlySpan<object> values) => Join(separator, values.ToArray());
    public static string Join(string separator, params object[] values) => Strings.Join(separator, values);
    public static string Join(string separator, IEnumerable<string> values) => Strings.Join(separator, values);
    public static string Join<T>(string separator, IEnumerable<T> values) => Strings.Join(separator, values);
    public static string Join(char separator, params string[] value) => Join(separator.ToString(), value);
    public static string Join(char separator, params object[] values) => Join(separator.ToString(), values);
    public static string Join<T>(char separator, IEnumerable<T> values) => Join(separator.ToString(), values);

    public static string Join(string separator, string[] value, int startIndex, int count) =>
        Strings.Join(separator, value, startIndex, count);

    public static string Join(char separator, string[] value, int startIndex, int count) =>
        Strings.Join(separator.ToString(), value, startIndex, count);

    public static string Format(string format, object arg0) => Format(format, new object[] { arg0 });
    public static string Format(string format, object arg0, object arg1) => Format(format, new object[] { arg0, arg1 });

    public static string Format(string format, object arg0, object arg1, object arg2) =>
        Format(format, new object[] { arg0, arg1, arg2 });

    public static string Format(string format, params object[] args) => CompositeFormat.Format(null, format, args);

    public static string Format(IFormatProvider provider, Text.CompositeFormat format, params object[] args) =>
        Format(provider, format?.Format, args);

    public static string Format(IFormatProvider provider, string format, params object[] args) =>
        CompositeFormat.Format(provider, format, args);

    public static string Format(string format, ReadOnlySpan<object> args) => Format(format, args.ToArray());

    public static string Format(IFormatProvider provider, string format, object arg0) =>
        Format(provider, format, new object[] { arg0 });

    public static string Create(
        IFormatProvider provider,
        [Runtime.CompilerServices.InterpolatedStringHandlerArgument("provider")]
        ref Runtime.CompilerServices.DefaultInterpolatedStringHandler handler) => handler.ToStringAndClear();

    public static string Create(
        IFormatProvider provider,
        Span<char> initialBuffer,
        [Runtime.CompilerServices.InterpolatedStringHandlerArgument("provider", "initialBuffer")]
        ref Runtime.CompilerServices.DefaultInterpolatedStringHandler handler) => handler.ToStringAndClear();

    public static string Create<TState>(int length, TState state, Buffers.SpanAction<char, TState> action)
        where TState : allows ref struct => Strings.Create(length, state, action);

    public char[] ToCharArray()
    {
        var chars = new char[Length];
        CopyChars(0, Length, chars, 0);
        return chars;
    }

    public char[] ToCharArray(int startIndex, int length) => Strings.Piece(this, startIndex, length).ToCharArray();

    public void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count) =>
        Strings.CopyTo(this, sourceIndex, destination, destinationIndex, count);

    public void CopyTo(Span<char> destination) => this.AsSpan().CopyTo(destination);
    public bool TryCopyTo(Span<char> destination) => this.AsSpan().TryCopyTo(destination);

    public static implicit operator ReadOnlySpan<char>(string value) => value.AsSpan();
    public static string Copy(string str) => Construct((str ?? throw new ArgumentNullException("str")).ToCharArray());
    public static string Intern(string str) => (str ?? throw new ArgumentNullException("str")).Interned();

    public string Normalize() => Normalize(Text.NormalizationForm.FormC);
    public string Normalize(Text.NormalizationForm normalizationForm) => Strings.Normalize(this, normalizationForm);
    public bool IsNormalized() => this == Normalize();
    public bool IsNormalized(Text.NormalizationForm normalizationForm) => this == Normalize(normalizationForm);
    public Text.StringRuneEnumerator EnumerateRunes() => new Text.StringRuneEnumerator(this);

    public object Clone() => this;
    public TypeCode GetTypeCode() => TypeCode.String;
    public override string ToString() => this;
    public string ToString(IFormatProvider provider) => this;

    public CharEnumerator GetEnumerator() => new CharEnumerator(this);
    IEnumerator<char> IEnumerable<char>.GetEnumerator() => GetEnumerator();
    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    // These take arguments that have been checked, and ends where the public methods take counts.
    internal static extern string FromChars(char[] chars, int start, int count);
    internal extern void CopyChars(int start, int end, char[] destination, int at);
    internal extern string Part(int start, int end);
    internal extern string Repeat(int count);
    internal extern bool HasAt(string value, int at);
    private extern int FindChar(char value, int start, int end);
    private extern string ReplaceChar(char oldChar, char newChar);
    private extern string Interned();
    internal extern string Upper(string culture);
    internal extern string Lower(string culture);
    internal extern string Normalized(int form);
    internal extern int TextElementEnd(int start);
}
