namespace System.Text;

public abstract class Encoding : ICloneable
{
    internal const char Replacement = '\ufffd';

    private readonly bool marked;
    private readonly bool strict;

    // A marked encoding has a byte-order mark; a strict one throws where the others put a replacement.
    internal Encoding(int codePage, string webName, string encodingName, bool marked = false, bool strict = false)
    {
        CodePage = codePage;
        WebName = webName;
        EncodingName = encodingName;
        this.marked = marked;
        this.strict = strict;
    }

    public static Encoding UTF8 { get; } = new UTF8Encoding.UTF8EncodingSealed(true);
    public static Encoding Default { get; } = new UTF8Encoding.UTF8EncodingSealed(false);
    public static Encoding ASCII { get; } = new ASCIIEncoding.ASCIIEncodingSealed();
    public static Encoding Latin1 { get; } = new Latin1Encoding.Latin1EncodingSealed();
    public static Encoding Unicode { get; } = new UnicodeEncoding();
    public static Encoding BigEndianUnicode { get; } = new UnicodeEncoding(true, true);
    public static Encoding UTF32 { get; } = new UTF32Encoding();

    public static Encoding GetEncoding(int codepage) => codepage switch
    {
        0 => Default,
        65001 => UTF8,
        20127 => ASCII,
        28591 => Latin1,
        1200 => Unicode,
        1201 => BigEndianUnicode,
        12000 => UTF32,
        12001 => new UTF32Encoding(true, true),
        < 0 or > 65535 =>
            throw new ArgumentOutOfRangeException("codepage", "Valid values are between 0 and 65535, inclusive."),
        _ => throw new NotSupportedException("No data is available for encoding " + codepage + ". " + Advice)
    };

    public static Encoding GetEncoding(string name) => name?.ToLowerInvariant() switch
    {
        null => throw new ArgumentNullException("name"),
        "utf-8" or "unicode-1-1-utf-8" or "unicode-2-0-utf-8" => UTF8,
        "us-ascii" or "ascii" or "us" or "iso646-us" or "ansi_x3.4-1968" or "cp367" or "ibm367" => ASCII,
        "iso-8859-1" or "iso8859-1" or "iso_8859-1" or "latin1" or "l1" or "cp819" or "ibm819" => Latin1,
        "utf-16" or "utf-16le" or "unicode" or "ucs-2" or "iso-10646-ucs-2" => Unicode,
        "utf-16be" or "unicodefffe" => BigEndianUnicode,
        "utf-32" or "utf-32le" => UTF32,
        "utf-32be" => GetEncoding(12001),
        _ => throw new ArgumentException("'" + name + "' is not a supported encoding name. " + Advice, "name")
    };

    public static byte[] Convert(Encoding srcEncoding, Encoding dstEncoding, byte[] bytes)
    {
        Require.NotNull(srcEncoding, "srcEncoding");
        Require.NotNull(dstEncoding, "dstEncoding");
        return dstEncoding.GetBytes(srcEncoding.GetString(bytes));
    }

    public int CodePage { get; }
    public string WebName { get; }
    public string EncodingName { get; }
    public string BodyName => WebName;
    public string HeaderName => WebName;
    public bool IsSingleByte => this is ASCIIEncoding or Latin1Encoding;
    public ReadOnlySpan<byte> Preamble => GetPreamble();
    public byte[] GetPreamble() => marked ? GetBytes("\ufeff") : Array.Empty<byte>();

    public byte[] GetBytes(string s)
    {
        Require.NotNull(s, "s");
        var bytes = new List<byte>();
        for (int i = 0; i < s.Length; i++)
        {
            int code = s[i];
            if (char.IsSurrogatePair(s, i)) code = char.ConvertToUtf32(s, i++);
            else if (char.IsSurrogate(s[i])) code = strict ? throw new EncoderFallbackException(s[i], i) : Replacement;
            Encode(code, bytes);
        }
        return bytes.ToArray();
    }

    public byte[] GetBytes(char[] chars) => GetBytes(new string(chars ?? throw new ArgumentNullException("chars")));
    public byte[] GetBytes(char[] chars, int index, int count) => GetBytes(Stretch(chars, index, count, "chars"));
    public byte[] GetBytes(string s, int index, int count) => GetBytes(s.Substring(index, count));
    public int GetBytes(ReadOnlySpan<char> chars, Span<byte> bytes) => Fill(bytes, GetBytes(chars.ToString()), "bytes");

    public int GetBytes(string s, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        GetBytes(s.AsSpan(charIndex, charCount), bytes.AsSpan(byteIndex));

    public int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        GetBytes(Stretch(chars, charIndex, charCount, "chars"), bytes.AsSpan(byteIndex));

    public int GetByteCount(string s) => GetBytes(s ?? throw new ArgumentNullException("chars")).Length;
    public int GetByteCount(char[] chars) => GetBytes(chars).Length;
    public int GetByteCount(char[] chars, int index, int count) => GetBytes(chars, index, count).Length;
    public int GetByteCount(ReadOnlySpan<char> chars) => GetByteCount(chars.ToString());

    public string GetString(byte[] bytes)
    {
        Require.NotNull(bytes, "bytes");
        var text = new StringBuilder();
        for (int at = 0, length; at < bytes.Length; at += length)
        {
            int code = Decode(bytes, at, out length);
            if (code < 0)
            {
                code = strict ? throw new DecoderFallbackException(bytes[at..(at + length)], at) : Replacement;
            }
            if (code > char.MaxValue) text.Append(char.ConvertFromUtf32(code));
            else text.Append((char)code);
        }
        return text.ToString();
    }

    public string GetString(byte[] bytes, int index, int count) => GetString(Stretch(bytes, index, count, "bytes"));
    public string GetString(ReadOnlySpan<byte> bytes) => GetString(bytes.ToArray());
    public char[] GetChars(byte[] bytes) => GetString(bytes).ToCharArray();
    public char[] GetChars(byte[] bytes, int index, int count) => GetString(bytes, index, count).ToCharArray();
    public int GetChars(ReadOnlySpan<byte> bytes, Span<char> chars) => Fill(chars, GetChars(bytes.ToArray()), "chars");
    public int GetCharCount(byte[] bytes) => GetString(bytes).Length;
    public int GetCharCount(byte[] bytes, int index, int count) => GetString(bytes, index, count).Length;

    public int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
        GetChars(Stretch(bytes, byteIndex, byteCount, "bytes"), chars.AsSpan(charIndex));

    public abstract int GetMaxByteCount(int charCount);

    public object Clone() => MemberwiseClone();
    public override int GetHashCode() => CodePage;

    public override bool Equals(object value) =>
        value is Encoding other && CodePage == other.CodePage && marked == other.marked && strict == other.strict;

    internal abstract void Encode(int code, List<byte> bytes);

    // The code point that starts at a byte, or -1 if the bytes there make none.
    internal abstract int Decode(byte[] bytes, int at, out int length);

    private const string Advice = "For information on defining a custom encoding, see the documentation for the "
        + "Encoding.RegisterProvider method.";

    private static T[] Stretch<T>(T[] items, int index, int count, string name)
    {
        Require.NotNull(items, name);
        Require.That(index >= 0 && count >= 0, index < 0 ? "index" : "count", "Non-negative number required.");
        Require.That(
            count <= items.Length - index, name, "Index and count must refer to a location within the buffer.");
        return Array.Slice(items, index, count);
    }

    private int Fill<T>(Span<T> destination, T[] items, string name) => items.AsSpan().TryCopyTo(destination)
        ? items.Length
        : throw new ArgumentException(
            name == "bytes"
                ? "The output byte buffer is too small to contain the encoded data, encoding codepage '" + CodePage
                    + "' and fallback 'System.Text.EncoderReplacementFallback'."
                : "The output char buffer is too small to contain the decoded characters, encoding codepage '"
                    + CodePage
                    + "' and fallback 'System.Text.DecoderReplacementFallback'.",
            name);
}
