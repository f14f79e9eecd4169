namespace System;

[Written("{high:guid-start}-{low:guid-end}")]
public readonly struct Guid : IComparable, IComparable<Guid>, IEquatable<Guid>, ISpanFormattable
{
    public static readonly Guid Empty = default(Guid);

    // The two halves of the digits, in the order in which they are written.
    private readonly ulong high;
    private readonly ulong low;

    public Guid(string g) => this = Parse(g);

    public Guid(byte[] b)
    {
        Require.NotNull(b, "b");
        if (b.Length != 16) throw new ArgumentException("Byte array for Guid must be exactly 16 bytes long.", "b");
        high = low = 0;
        for (int i = 0; i < 8; i++)
        {
            high = high << 8 | b[Stored(i)];
            low = low << 8 | b[i + 8];
        }
    }

    public Guid(int a, short b, short c, byte[] d)
        : this((ulong)(uint)a << 32 | (ulong)(ushort)b << 16 | (ushort)c,
            d.Aggregate(0UL, (all, next) => all << 8 | next)) { }

    public Guid(int a, short b, short c, byte d, byte e, byte f, byte g, byte h, byte i, byte j, byte k)
        : this(a, b, c, new[] { d, e, f, g, h, i, j, k }) { }

    private Guid(ulong high, ulong low)
    {
        this.high = high;
        this.low = low;
    }

    // Random, apart from the bits that say so.
    public static Guid NewGuid() => new Guid(RandomBits() & ~0xF000UL | 0x4000, RandomBits() >> 2 | 1UL << 63);

    private static ulong RandomBits() => (ulong)Random.Shared.NextInt64() << 1 | (uint)Random.Shared.Next(2);

    // Ordered by the time of its making.
    public static Guid CreateVersion7() => CreateVersion7(DateTimeOffset.UtcNow);

    public static Guid CreateVersion7(DateTimeOffset timestamp)
    {
        Guid random = NewGuid();
        return new Guid((ulong)timestamp.ToUnixTimeMilliseconds() << 16 | 0x7000 | random.high & 0xFFF, random.low);
    }

    public static Guid AllBitsSet => new Guid(ulong.MaxValue, ulong.MaxValue);
    public int Version => (int)(high >> 12 & 0xF);
    public int Variant => (int)(low >> 60);

    public byte[] ToByteArray(bool bigEndian = false)
    {
        var bytes = new byte[16];
        for (int i = 0; i < 16; i++) bytes[bigEndian ? i : Stored(i)] = (byte)((i < 8 ? high : low) >> 56 - i % 8 * 8);
        return bytes;
    }

    // Where a byte of the text goes in an array: the first three groups are stored backwards.
    private static int Stored(int index) => index < 4 ? 3 - index : index < 8 ? index ^ 1 : index;

    public static Guid ParseExact(string input, string format) =>
        TryParseExact(input, format, out Guid result) ? result : throw Malformed(input.Trim());

    public static bool TryParseExact(string input, string format, out Guid result)
    {
        if (TryParse(input, out result) && result.ToString(format) == input.Trim().ToLowerInvariant()) return true;
        result = Empty;
        return false;
    }

    public static Guid Parse(string input)
    {
        Require.NotNull(input, "input");
        return TryParse(input, out Guid result) ? result : throw Malformed(input.Trim());
    }

    private static Exception Malformed(string text) => new FormatException(
        text.Length < 32 ? "Unrecognized Guid format."
        : text.Length == (text[8] == '-' ? 36 : 32) ? "Guid string should only contain hexadecimal characters."
        : "Guid should contain 32 digits with 4 dashes (xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx).");

    public static bool TryParse(string input, out Guid result)
    {
        result = Empty;
        string text = (input ?? "").Trim().ToLowerInvariant();
        string digits = string.Concat(text.Replace("0x", "").Where(char.IsAsciiHexDigit));
        if (digits.Length != 32) return false;
        var read = new Guid(Convert.ToUInt64(digits.Substring(0, 16), 16), Convert.ToUInt64(digits.Substring(16), 16));
        bool wellFormed = "NDBPX".Any(layout => read.ToString(layout.ToString()) == text);
        if (wellFormed) result = read;
        return wellFormed;
    }

    public static bool operator ==(Guid a, Guid b) => a.high == b.high && a.low == b.low;
    public static bool operator !=(Guid a, Guid b) => !(a == b);
    public bool Equals(Guid g) => this == g;
    public override bool Equals(object o) => o is Guid && this == (Guid)o;
    public static bool operator <(Guid left, Guid right) => left.CompareTo(right) < 0;
    public static bool operator >(Guid left, Guid right) => right < left;
    public static bool operator <=(Guid left, Guid right) => !(right < left);
    public static bool operator >=(Guid left, Guid right) => !(left < right);

    public override int GetHashCode()
    {
        byte[] bytes = ToByteArray();
        int hash = 0;
        for (int i = 0; i < 16; i++) hash ^= bytes[i] << i % 4 * 8;
        return hash;
    }

    public int CompareTo(Guid value) => high != value.high ? high.CompareTo(value.high) : low.CompareTo(value.low);
    public int CompareTo(object value) => value == null ? 1 : CompareTo(Require.OfType<Guid>(value));
    public override string ToString() => ToString(null);

    public string ToString(string format, IFormatProvider provider = null)
    {
        string digits = high.ToString("x16") + low.ToString("x16");
        string dashed = digits.Insert(20, "-").Insert(16, "-").Insert(12, "-").Insert(8, "-");
        switch (string.IsNullOrEmpty(format) ? "D" : format.ToUpperInvariant())
        {
            case "N": return digits;
            case "D": return dashed;
            case "B": return "{" + dashed + "}";
            case "P": return "(" + dashed + ")";
            case "X":
                string bytes = string.Join(",", digits[16..].Chunk(2).Select(pair => "0x" + new string(pair)));
                return "{0x" + digits[..8] + ",0x" + digits[8..12] + ",0x" + digits[12..16] + ",{" + bytes + "}}";
            default:
                throw new FormatException("Format string can be only \"D\", \"d\", \"N\", \"n\", \"P\", \"p\", "
                    + "\"B\", \"b\", \"X\" or \"x\".");
        }
    }

    bool ISpanFormattable.TryFormat(
        Span<char> destination, out int charsWritten, ReadOnlySpan<char> format, IFormatProvider provider) =>
        Strings.TryWrite(((IFormattable)this).ToString(format.ToString(), provider), destination, out charsWritten);
}
