namespace System.Text;

public class ASCIIEncoding : Encoding
{
    public ASCIIEncoding() : base(20127, "us-ascii", "US-ASCII") { }

    public override int GetMaxByteCount(int charCount) => charCount + 1;

    // Each half of a surrogate pair gets a question mark.
    internal override void Encode(int code, List<byte> bytes)
    {
        if (code > char.MaxValue) bytes.Add((byte)'?');
        bytes.Add((byte)(code < 128 ? code : '?'));
    }

    internal override int Decode(byte[] bytes, int at, out int length)
    {
        length = 1;
        return bytes[at] < 128 ? bytes[at] : '?';
    }

    internal sealed class ASCIIEncodingSealed : ASCIIEncoding { }
}

internal class Latin1Encoding : Encoding
{
    public Latin1Encoding() : base(28591, "iso-8859-1", "Western European (ISO)") { }

    public override int GetMaxByteCount(int charCount) => charCount + 1;

    internal override void Encode(int code, List<byte> bytes)
    {
        if (code > char.MaxValue) bytes.Add((byte)'?');
        bytes.Add((byte)(code < 256 ? code : Nearest(code)));
    }

    internal override int Decode(byte[] bytes, int at, out int length)
    {
        length = 1;
        return bytes[at];
    }

    // A Latin letter loses the accent that the encoding lacks, and typographic marks become plain ones.
    private static int Nearest(int code)
    {
        int mark = code > char.MaxValue ? -1 : "‐‑–—‘’‚“”„†‡•…‹›ŁłĐđĦħıŒœŦŧ™".IndexOf((char)code);
        if (mark >= 0) return "----'',\"\"\"??..<>LlDdHhiOoTtT"[mark];
        if (code >= 0xFF01 && code <= 0xFF5E) return code - 0xFF01 + '!';
        char letter = code < 0x1F1 ? ((char)code).ToString().Normalize(NormalizationForm.FormD)[0] : '?';
        return letter < 128 ? letter : '?';
    }

    internal sealed class Latin1EncodingSealed : Latin1Encoding { }
}

public class UTF8Encoding : Encoding
{
    public UTF8Encoding() : this(false) { }

    public UTF8Encoding(bool encoderShouldEmitUTF8Identifier, bool throwOnInvalidBytes = false)
        : base(65001, "utf-8", "Unicode (UTF-8)", encoderShouldEmitUTF8Identifier, throwOnInvalidBytes) { }

    public override int GetMaxByteCount(int charCount) => (charCount + 1) * 3;

    internal override void Encode(int code, List<byte> bytes)
    {
        int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
        bytes.Add((byte)(following == 0 ? code : 0xFF80 >> following | code >> 6 * following));
        while (following-- > 0) bytes.Add((byte)(0x80 | code >> 6 * following & 0x3F));
    }

    // A bad sequence ends before the first byte that no character could go on with.
    internal override int Decode(byte[] bytes, int at, out int length)
    {
        int lead = bytes[at];
        length = 1;
        if (lead < 0xC2 || lead > 0xF4) return lead < 0x80 ? lead : -1;
        int following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
        int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        int code = lead & 0x3F >> following;
        for (; length <= following; length++, least = 0x80, most = 0xBF)
        {
            if (at + length == bytes.Length || bytes[at + length] < least || bytes[at + length] > most) return -1;
            code = code << 6 | bytes[at + length] & 0x3F;
        }
        return code;
    }

    internal sealed class UTF8EncodingSealed : UTF8Encoding
    {
        public UTF8EncodingSealed(bool marked) : base(marked) { }
    }
}

public class UnicodeEncoding : Encoding
{
    private readonly CodeUnits units;

    public UnicodeEncoding() : this(false, true) { }

    public UnicodeEncoding(bool bigEndian, bool byteOrderMark, bool throwOnInvalidBytes = false)
        : base(
            bigEndian ? 1201 : 1200, bigEndian ? "utf-16BE" : "utf-16", bigEndian ? "Unicode (Big-Endian)" : "Unicode",
            byteOrderMark, throwOnInvalidBytes) =>
        units = new CodeUnits(2, bigEndian);

    public override int GetMaxByteCount(int charCount) => (charCount + 1) * 2;

    internal override void Encode(int code, List<byte> bytes)
    {
        foreach (char unit in char.ConvertFromUtf32(code)) units.Write(unit, bytes);
    }

    internal override int Decode(byte[] bytes, int at, out int length)
    {
        int unit = units.Read(bytes, at, out length);
        if (unit < 0 || !char.IsSurrogate((char)unit)) return unit;
        char next = (char)units.Read(bytes, at + 2, out _);
        if (!char.IsSurrogatePair((char)unit, next)) return -1;
        length = 4;
        return char.ConvertToUtf32((char)unit, next);
    }
}

public sealed class UTF32Encoding : Encoding
{
    private readonly CodeUnits units;

    public UTF32Encoding() : this(false, true) { }

    public UTF32Encoding(bool bigEndian, bool byteOrderMark, bool throwOnInvalidCharacters = false)
        : base(
            bigEndian ? 12001 : 12000, bigEndian ? "utf-32BE" : "utf-32",
            bigEndian ? "Unicode (UTF-32 Big-Endian)" : "Unicode (UTF-32)", byteOrderMark, throwOnInvalidCharacters) =>
        units = new CodeUnits(4, bigEndian);

    public override int GetMaxByteCount(int charCount) => (charCount + 1) * 4;
    internal override void Encode(int code, List<byte> bytes) => units.Write(code, bytes);

    internal override int Decode(byte[] bytes, int at, out int length) =>
        units.Read(bytes, at, out length) is int code && Rune.IsValid(code) ? code : -1;
}

// Numbers of a fixed width in bytes.
internal readonly struct CodeUnits
{
    private readonly int width;
    private readonly bool bigEndian;

    public CodeUnits(int width, bool bigEndian) => (this.width, this.bigEndian) = (width, bigEndian);

    public void Write(int unit, List<byte> bytes)
    {
        for (int i = 0; i < width; i++) bytes.Add((byte)(unit >> Shift(i)));
    }

    // -1 if the bytes run out.
    public int Read(byte[] bytes, int at, out int length)
    {
        length = Math.Min(width, bytes.Length - at);
        int unit = 0;
        for (int i = 0; i < length; i++) unit |= bytes[at + i] << Shift(i);
        return length == width ? unit : -1;
    }

    private int Shift(int index) => 8 * (bigEndian ? width - 1 - index : index);
}
