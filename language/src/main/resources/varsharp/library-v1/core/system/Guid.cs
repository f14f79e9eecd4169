namespace System;

[Written("{high:guid-start}-{low:guid-end}")]
public readonly struct Guid : IComparable, IComparable<Guid>, IEquatable<Guid>, IFormattable
{
    public static readonly Guid Empty = default(Guid);

    // The two halves of the digits, in the order in which they are written.
    private readonly ulong high;
    private readonly ulong low;

    public Guid(string g) => this = Parse(g);

    private Guid(ulong high, ulong low)
    {
        this.high = high;
        this.low = low;
    }

    // Random, apart from the bits that say so.
    public static Guid NewGuid() => new Guid(RandomBits() & ~0xF000UL | 0x4000, RandomBits() >> 2 | 1UL << 63);

    private static ulong RandomBits() => (ulong)Random.Shared.NextInt64() << 1 | (uint)Random.Shared.Next(2);

    public static Guid Parse(string input)
    {
        Require.NotNull(input, "input");
        if (TryParse(input, out Guid result)) return result;
        throw new FormatException(
            "Guid should contain 32 digits with 4 dashes (xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx).");
    }

    public static bool TryParse(string input, out Guid result)
    {
        result = Empty;
        string text = (input ?? "").Trim().ToLower();
        string digits = string.Concat(text.Where(char.IsAsciiHexDigit));
        if (digits.Length != 32) return false;
        var read = new Guid(Convert.ToUInt64(digits.Substring(0, 16), 16), Convert.ToUInt64(digits.Substring(16), 16));
        bool wellFormed = "NDBP".Any(layout => read.ToString(layout.ToString()) == text);
        if (wellFormed) result = read;
        return wellFormed;
    }

    public static bool operator ==(Guid a, Guid b) => a.high == b.high && a.low == b.low;
    public static bool operator !=(Guid a, Guid b) => !(a == b);
    public bool Equals(Guid g) => this == g;
    public override bool Equals(object o) => o is Guid && this == (Guid)o;
    public override int GetHashCode() => (high ^ low).GetHashCode();
    public int CompareTo(Guid value) => high != value.high ? high.CompareTo(value.high) : low.CompareTo(value.low);
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<Guid>(value));
    public override string ToString() => ToString(null);

    public string ToString(string format, IFormatProvider provider = null)
    {
        string digits = high.ToString("x16") + low.ToString("x16");
        string dashed = digits.Insert(20, "-").Insert(16, "-").Insert(12, "-").Insert(8, "-");
        switch (string.IsNullOrEmpty(format) ? "D" : format.ToUpper())
        {
            case "N": return digits;
            case "D": return dashed;
            case "B": return "{" + dashed + "}";
            case "P": return "(" + dashed + ")";
            default: throw Require.BadFormat();
        }
    }
}
