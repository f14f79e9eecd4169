using System.Collections;
using System.Globalization;

namespace System.Text;

public readonly struct Rune : IComparable, IComparable<Rune>, IEquatable<Rune>
{
    public Rune(char ch) => Value = char.IsSurrogate(ch) ? throw new ArgumentOutOfRangeException("ch") : ch;
    public Rune(char highSurrogate, char lowSurrogate) => Value = char.ConvertToUtf32(highSurrogate, lowSurrogate);
    public Rune(int value) => Value = IsValid(value) ? value : throw new ArgumentOutOfRangeException("value");
    public Rune(uint value) : this((int)value) { }

    public static Rune ReplacementChar => new Rune(0xFFFD);

    public int Value { get; }
    public int Plane => Value >> 16;
    public bool IsAscii => Value < 0x80;
    public bool IsBmp => Value < 0x10000;
    public int Utf16SequenceLength => IsBmp ? 1 : 2;
    public int Utf8SequenceLength => IsAscii ? 1 : Value < 0x800 ? 2 : IsBmp ? 3 : 4;

    public static bool IsValid(int value) => (uint)value <= 0x10FFFF && (value < 0xD800 || value > 0xDFFF);

    public static bool TryCreate(int value, out Rune result)
    {
        result = IsValid(value) ? new Rune(value) : default;
        return IsValid(value);
    }

    public static bool TryGetRuneAt(string input, int index, out Rune value)
    {
        Require.NotNull(input, "input");
        if ((uint)index >= (uint)input.Length) throw Require.BadIndex("index");
        return TryCreate(
            char.IsSurrogatePair(input, index) ? char.ConvertToUtf32(input, index) : input[index], out value);
    }

    public static Rune GetRuneAt(string input, int index) => TryGetRuneAt(input, index, out Rune rune)
        ? rune
        : throw new ArgumentException(
            "Cannot extract a Unicode scalar value from the specified index in the input.", "index");

    public static UnicodeCategory GetUnicodeCategory(Rune value) => char.Category(value.Value);
    public static double GetNumericValue(Rune value) => char.GetNumericValue(value.ToString(), 0);
    public static bool IsControl(Rune value) => char.IsControl(value.ToString(), 0);
    public static bool IsDigit(Rune value) => char.IsDigit(value.ToString(), 0);
    public static bool IsLetter(Rune value) => char.IsLetter(value.ToString(), 0);
    public static bool IsLetterOrDigit(Rune value) => char.IsLetterOrDigit(value.ToString(), 0);
    public static bool IsLower(Rune value) => char.IsLower(value.ToString(), 0);
    public static bool IsNumber(Rune value) => char.IsNumber(value.ToString(), 0);
    public static bool IsPunctuation(Rune value) => char.IsPunctuation(value.ToString(), 0);
    public static bool IsSeparator(Rune value) => char.IsSeparator(value.ToString(), 0);
    public static bool IsSymbol(Rune value) => char.IsSymbol(value.ToString(), 0);
    public static bool IsUpper(Rune value) => char.IsUpper(value.ToString(), 0);
    public static bool IsWhiteSpace(Rune value) => char.IsWhiteSpace(value.ToString(), 0);
    public static Rune ToLower(Rune value, CultureInfo culture) => new Rune(char.Lower(value.Value, culture.Name));
    public static Rune ToUpper(Rune value, CultureInfo culture) => new Rune(char.Upper(value.Value, culture.Name));
    public static Rune ToLowerInvariant(Rune value) => new Rune(char.Lower(value.Value, ""));
    public static Rune ToUpperInvariant(Rune value) => new Rune(char.Upper(value.Value, ""));

    public static explicit operator Rune(char ch) => new Rune(ch);
    public static explicit operator Rune(int value) => new Rune(value);
    public static explicit operator Rune(uint value) => new Rune(value);
    public static bool operator ==(Rune left, Rune right) => left.Value == right.Value;
    public static bool operator !=(Rune left, Rune right) => left.Value != right.Value;
    public static bool operator <(Rune left, Rune right) => left.Value < right.Value;
    public static bool operator <=(Rune left, Rune right) => left.Value <= right.Value;
    public static bool operator >(Rune left, Rune right) => left.Value > right.Value;
    public static bool operator >=(Rune left, Rune right) => left.Value >= right.Value;

    public int CompareTo(Rune other) => Value - other.Value;
    int IComparable.CompareTo(object obj) => obj == null ? 1 : CompareTo(Require.OfType<Rune>(obj));
    public bool Equals(Rune other) => this == other;
    public override bool Equals(object obj) => obj is Rune other && this == other;
    public override int GetHashCode() => Value;
    public override string ToString() => char.ConvertFromUtf32(Value);
}

public struct StringRuneEnumerator : IEnumerable<Rune>, IEnumerator<Rune>
{
    private readonly string text;
    private int next;

    internal StringRuneEnumerator(string text) : this() => this.text = text;

    public Rune Current { get; private set; }
    object IEnumerator.Current => Current;

    public bool MoveNext()
    {
        bool more = next < text.Length;
        Current = !more ? default : Rune.TryGetRuneAt(text, next, out Rune rune) ? rune : Rune.ReplacementChar;
        if (more) next += Current.Utf16SequenceLength;
        return more;
    }

    public StringRuneEnumerator GetEnumerator() => this;
    IEnumerator<Rune> IEnumerable<Rune>.GetEnumerator() => this;
    IEnumerator IEnumerable.GetEnumerator() => this;
    void IEnumerator.Reset() => this = new StringRuneEnumerator(text);
    void IDisposable.Dispose() { }
}
