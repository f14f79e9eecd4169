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
        Require.That(count >= 0, "count", "Count cannot be less than zero.");
        return c.ToString().Repeat(count);
    }

    internal static string Construct(char[] value) => value == null ? "" : FromChars(value, 0, value.Length);
    internal static string Construct(ReadOnlySpan<char> value) => Construct(value.ToArray());

    internal static string Construct(char[] value, int startIndex, int length)
    {
        Require.NotNull(value, "value");
        Require.That(length >= 0, "length", "Length cannot be less than zero.");
        Require.That(startIndex >= 0, "startIndex", "StartIndex cannot be less than zero.");
        if (startIndex > value.Length - length) throw Require.BadIndex("startIndex");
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
    public int GetHashCode(StringComparison comparisonType) => Strings.Fold(this, comparisonType).GetHashCode();

    public static extern int CompareOrdinal(string strA, string strB);
    public static int Compare(string strA, string strB) => CompareOrdinal(strA, strB);

    public static int Compare(string strA, string strB, bool ignoreCase, CultureInfo culture = null) =>
        Compare(strA, strB, ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);

    public static int Compare(string strA, string strB, StringComparison comparisonType) =>
        Strings.IgnoresCase(comparisonType)
            ? Strings.ComparePieces(strA?.ToUpper(), strB?.ToUpper())
            : CompareOrdinal(strA, strB);

    public static int Compare(string strA, int indexA, string strB, int indexB, int length, bool ignoreCase = false) =>
        Compare(strA, indexA, strB, indexB, length, (StringComparison)(ignoreCase ? 1 : 0));

    public static int Compare(
        string strA, int indexA, string strB, int indexB, int length, StringComparison comparisonType) =>
        Strings.ComparePieces(
            Strings.Fold(Strings.UpTo(strA, indexA, length), comparisonType),
            Strings.Fold(Strings.UpTo(strB, indexB, length), comparisonType));

    public static int CompareOrdinal(string strA, int indexA, string strB, int indexB, int length) =>
        Compare(strA, indexA, strB, indexB, length);

    public int CompareTo(string strB) => CompareOrdinal(this, strB);
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<string>(value));

    public bool Contains(char value) => IndexOf(value) >= 0;
    public bool Contains(string value) => IndexOf(value) >= 0;
    public bool Contains(char value, StringComparison comparisonType) => IndexOf(value, comparisonType) >= 0;
    public bool Contains(string value, StringComparison comparisonType) => IndexOf(value, comparisonType) >= 0;
    public bool StartsWith(char value) => Length > 0 && this[0] == value;
    public bool EndsWith(char value) => Length > 0 && this[Length - 1] == value;
    public bool StartsWith(string value) => HasAt(Strings.Value(value), 0);
    public bool EndsWith(string value) => HasAt(Strings.Value(value), Length - value.Length);

    public bool StartsWith(string value, StringComparison comparisonType) =>
        Strings.Fold(this, comparisonType).StartsWith(Strings.Fold(value, comparisonType));

    public bool EndsWith(string value, StringComparison comparisonType) =>
        Strings.Fold(this, comparisonType).EndsWith(Strings.Fold(value, comparisonType));

    public int IndexOf(char value) => FindChar(value, 0, Length);
    public int IndexOf(char value, int startIndex) => IndexOf(value, startIndex, Length - startIndex);
    public int IndexOf(char value, StringComparison comparisonType) => IndexOf(value.ToString(), comparisonType);
    public int IndexOf(string value) => Find(Strings.Value(value), 0, Length);
    public int IndexOf(string value, int startIndex) => IndexOf(value, startIndex, Length - startIndex);
    public int IndexOf(string value, StringComparison comparisonType) => IndexOf(value, 0, comparisonType);

    public int IndexOf(string value, int startIndex, StringComparison comparisonType) =>
        Strings.Fold(this, comparisonType).IndexOf(Strings.Fold(value, comparisonType), startIndex);

    public int IndexOf(char value, int startIndex, int count)
    {
        Require.SearchRange(startIndex, count, Length);
        return FindChar(value, startIndex, startIndex + count);
    }

    public int IndexOf(string value, int startIndex, int count)
    {
        Require.SearchRange(startIndex, count, Length);
        return Find(Strings.Value(value), startIndex, startIndex + count);
    }

    public int LastIndexOf(char value) => LastIndexOf(value.ToString());
    
    public int LastIndexOf(char value, int startIndex) =>
        Length > 0 && startIndex == Length
            ? throw Require.BadIndex("startIndex")
            : LastIndexOf(value.ToString(), startIndex);

    public int LastIndexOf(string value) => LastIndexOf(value, Length - 1);

    public int LastIndexOf(string value, StringComparison comparisonType) =>
        Strings.Fold(this, comparisonType).LastIndexOf(Strings.Fold(value, comparisonType));

    public int LastIndexOf(string value, int startIndex)
    {
        if (Length > 0) Require.Position(startIndex, Length, "startIndex");
        int end = Math.Min(startIndex + 1, Length);
        return Strings.Value(value) == "" ? Math.Max(end - 1, 0) : FindLast(value, end - value.Length);
    }

    public int LastIndexOf(char value, int startIndex, int count) =>
        Strings.Within(LastIndexOf(value, startIndex), startIndex, count);

    public int LastIndexOf(string value, int startIndex, int count) =>
        Strings.Within(LastIndexOf(value, startIndex), startIndex, count);

    public int LastIndexOf(string value, int startIndex, StringComparison comparisonType) =>
        Strings.Fold(this, comparisonType).LastIndexOf(Strings.Fold(value, comparisonType), startIndex);

    public int IndexOf(string value, int startIndex, int count, StringComparison comparisonType) =>
        Strings.Fold(this, comparisonType).IndexOf(Strings.Fold(value, comparisonType), startIndex, count);

    public int IndexOfAny(char[] anyOf, int startIndex, int count) =>
        Substring(0, startIndex + count).IndexOfAny(anyOf, startIndex);

    public int LastIndexOfAny(char[] anyOf, int startIndex) => Substring(0, startIndex + 1).LastIndexOfAny(anyOf);

    public int IndexOfAny(char[] anyOf, int startIndex = 0)
    {
        Require.Position(startIndex, Length, "startIndex");
        return Strings.FindAny(this, anyOf, startIndex, 1);
    }

    public int LastIndexOfAny(char[] anyOf) => Strings.FindAny(this, anyOf, Length - 1, -1);

    public string Substring(int startIndex) => Substring(startIndex, Length - startIndex);

    public string Substring(int startIndex, int length)
    {
        if (startIndex < 0 || length < 0 || startIndex > Length - length)
        {
            throw Strings.BadSubstring(this, startIndex, length);
        }
        return Part(startIndex, startIndex + length);
    }

    public string Insert(int startIndex, string value)
    {
        if ((uint)startIndex > (uint)Length) throw new ArgumentOutOfRangeException("startIndex");
        return Part(0, startIndex) + Strings.Value(value) + Part(startIndex, Length);
    }

    public string Remove(int startIndex)
    {
        Require.That(startIndex < Length, "startIndex", "startIndex must be less than length of string.");
        return Remove(startIndex, Length - startIndex);
    }

    public string Remove(int startIndex, int count) => Strings.Remove(this, startIndex, count);
    public string Replace(char oldChar, char newChar) => ReplaceAll(oldChar.ToString(), newChar.ToString());
    public string Replace(string oldValue, string newValue) => ReplaceAll(Strings.OldValue(oldValue), newValue ?? "");

    public string Replace(string oldValue, string newValue, StringComparison comparisonType) =>
        Strings.Replace(this, Strings.OldValue(oldValue), newValue, comparisonType);

    public string PadLeft(int totalWidth, char paddingChar = ' ') =>
        Strings.Padding(this, totalWidth, paddingChar) + this;

    public string PadRight(int totalWidth, char paddingChar = ' ') =>
        this + Strings.Padding(this, totalWidth, paddingChar);

    public string Trim() => Strings.Trim(this, null, true, true);
    public string TrimStart() => Strings.Trim(this, null, true, false);
    public string TrimEnd() => Strings.Trim(this, null, false, true);
    public string Trim(char trimChar) => Trim(new char[] { trimChar });
    public string TrimStart(char trimChar) => TrimStart(new char[] { trimChar });
    public string TrimEnd(char trimChar) => TrimEnd(new char[] { trimChar });
    public string Trim(params char[] trimChars) => Strings.Trim(this, trimChars, true, true);
    public string TrimStart(params char[] trimChars) => Strings.Trim(this, trimChars, true, false);
    public string TrimEnd(params char[] trimChars) => Strings.Trim(this, trimChars, false, true);

    public string ToUpper() => Upper("");
    public string ToLower() => Lower("");
    public string ToUpper(CultureInfo culture) => ToUpper();
    public string ToLower(CultureInfo culture) => ToLower();
    public string ToUpperInvariant() => ToUpper();
    public string ToLowerInvariant() => ToLower();

    public string ReplaceLineEndings(string replacementText = "\n") =>
        Strings.ReplaceLineEndings(this, replacementText);

    public string[] Split(params char[] separator) => Split(separator, StringSplitOptions.None);
    public string[] Split(char[] separator, StringSplitOptions options) => Split(separator, int.MaxValue, options);
    public string[] Split(string[] separator, StringSplitOptions options) => Split(separator, int.MaxValue, options);
    public string[] Split(char separator, StringSplitOptions options = 0) => Split(separator, int.MaxValue, options);
    public string[] Split(string separator, StringSplitOptions options = 0) => Split(separator, int.MaxValue, options);

    public string[] Split(char separator, int count, StringSplitOptions options = 0) =>
        Split(separator.ToString(), count, options);

    public string[] Split(string separator, int count, StringSplitOptions options = 0) =>
        Split(new string[] { separator }, count, options);

    public string[] Split(char[] separator, int count, StringSplitOptions options = 0) =>
        Split(Strings.OfEach(separator), count, options);

    public string[] Split(string[] separator, int count, StringSplitOptions options) =>
        Strings.Split(this, separator, count, options);

    public static string Concat(object arg0) => "" + arg0;
    public static string Concat(object arg0, object arg1) => "" + arg0 + arg1;
    public static string Concat(object arg0, object arg1, object arg2) => "" + arg0 + arg1 + arg2;
    public static string Concat(string str0, string str1) => str0 + str1;
    public static string Concat(string str0, string str1, string str2) => str0 + str1 + str2;
    public static string Concat(ReadOnlySpan<char> str0, ReadOnlySpan<char> str1) => str0.ToString() + str1.ToString();
    public static string Concat(params string[] values) => Join("", values);
    public static string Concat(params object[] args) => Join("", args);
    public static string Concat(IEnumerable<string> values) => Join("", values);
    public static string Concat<T>(IEnumerable<T> values) => Join("", values);

    public static string Join(string separator, params string[] value) => Strings.Join(separator, value);
    public static string Join(string separator, params object[] values) => Strings.Join(separator, values);
    public static string Join(string separator, IEnumerable<string> values) => Strings.Join(separator, values);
    public static string Join<T>(string separator, IEnumerable<T> values) => Strings.Join(separator, values);
    public static string Join(char separator, params string[] value) => Join(separator.ToString(), value);
    public static string Join(char separator, params object[] values) => Join(separator.ToString(), values);
    public static string Join<T>(char separator, IEnumerable<T> values) => Join(separator.ToString(), values);

    public static string Join(string separator, string[] value, int startIndex, int count) =>
        Join(separator, value.AsSpan(startIndex, count).ToArray());

    public static string Format(string format, object arg0) => Format(format, new object[] { arg0 });
    public static string Format(string format, object arg0, object arg1) => Format(format, new object[] { arg0, arg1 });

    public static string Format(string format, object arg0, object arg1, object arg2) =>
        Format(format, new object[] { arg0, arg1, arg2 });

    public static string Format(string format, params object[] args) => CompositeFormat.Format(null, format, args);

    public static string Format(IFormatProvider provider, string format, params object[] args) =>
        CompositeFormat.Format(provider, format, args);

    public char[] ToCharArray()
    {
        var chars = new char[Length];
        CopyChars(0, Length, chars, 0);
        return chars;
    }

    public char[] ToCharArray(int startIndex, int length) => Strings.Piece(this, startIndex, length).ToCharArray();

    public void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count) =>
        ToCharArray(sourceIndex, count).CopyTo(destination, destinationIndex);

    public static implicit operator ReadOnlySpan<char>(string value) => value.AsSpan();
    public static string Copy(string str) => Construct(str.ToCharArray());
    public static string Intern(string str) => str?.Interned();

    public string Normalize(Text.NormalizationForm normalizationForm = Text.NormalizationForm.FormC) =>
        Normalized((int)normalizationForm);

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
    private extern string Upper(string culture);
    private extern string Lower(string culture);
    private extern string Interned();
    private int Find(string value, int start, int end) => Stepless.Find(this, value, start, end);
    private int FindLast(string value, int lastStart) => Stepless.FindLast(this, value, lastStart);
    private string ReplaceAll(string oldValue, string newValue) => Stepless.ReplaceAll(this, oldValue, newValue);
    private extern string Normalized(int form);
}
