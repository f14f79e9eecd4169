namespace System.Text;

public enum NormalizationForm { FormC = 1, FormD = 2, FormKC = 5, FormKD = 6 }

public abstract class Encoding
{
    internal const char Replacement = '\ufffd';

    internal Encoding() { }

    public static Encoding UTF8 { get; } = new UTF8Encoding();
    public static Encoding ASCII { get; } = new ASCIIEncoding();
    public static Encoding Unicode { get; } = new UnicodeEncoding();
    public static Encoding Default => UTF8;

    public abstract string WebName { get; }

    public byte[] GetBytes(char[] chars) => GetBytes(new string(chars));

    public byte[] GetBytes(string s) =>
        Encode(s ?? throw new ArgumentNullException("s")).Select(b => (byte)b).ToArray();

    public int GetByteCount(string s) => GetBytes(s).Length;
    public char[] GetChars(byte[] bytes) => GetString(bytes).ToCharArray();
    public string GetString(byte[] bytes) => Decode(bytes ?? throw new ArgumentNullException("bytes"));
    public string GetString(byte[] bytes, int index, int count) => Decode(Array.Slice(bytes, index, count));
    public string GetString(ReadOnlySpan<byte> bytes) => Decode(bytes.ToArray());

    internal abstract IEnumerable<int> Encode(string text);
    internal abstract string Decode(byte[] bytes);
}

public class ASCIIEncoding : Encoding
{
    public override string WebName => "us-ascii";

    internal override IEnumerable<int> Encode(string text) => text.Select(c => c < 128 ? c : (int)'?');
    internal override string Decode(byte[] bytes) => new string(Array.ConvertAll(bytes, b => b < 128 ? (char)b : '?'));
}

public class UnicodeEncoding : Encoding
{
    public override string WebName => "utf-16";

    internal override IEnumerable<int> Encode(string text) => text.SelectMany(c => new[] { c & 0xFF, c >> 8 });

    internal override string Decode(byte[] bytes) =>
        string.Concat(bytes.Chunk(2).Select(pair => pair.Length == 2 ? BitConverter.ToChar(pair) : Replacement));
}

public class UTF8Encoding : Encoding
{
    public UTF8Encoding(bool encoderShouldEmitUTF8Identifier = false) { }

    public override string WebName => "utf-8";

    internal override IEnumerable<int> Encode(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            int code = char.IsSurrogate(text[i]) ? Replacement : text[i];
            if (i + 1 < text.Length && char.IsSurrogatePair(text[i], text[i + 1]))
            {
                code = char.ConvertToUtf32(text, i++);
            }
            int following = FollowingBytes(code);
            yield return following == 0 ? code : 0xFF80 >> following & 0xFF | code >> 6 * following;
            while (following-- > 0) yield return 0x80 | code >> 6 * following & 0x3F;
        }
    }

    internal override string Decode(byte[] bytes)
    {
        var text = new StringBuilder();
        for (int i = 0; i < bytes.Length;)
        {
            int lead = bytes[i++];
            int following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : lead >= 0xC0 ? 1 : 0;
            int code = following == 0 ? lead : lead & 0x3F >> following;
            int missing = following;
            for (; missing > 0 && i < bytes.Length && bytes[i] >> 6 == 2; missing--)
            {
                code = code << 6 | bytes[i++] & 0x3F;
            }
            bool valid = missing == 0 && FollowingBytes(code) == following && code <= 0x10FFFF && code >> 11 != 0x1B;
            text.Append(char.ConvertFromUtf32(valid ? code : Replacement));
        }
        return text.ToString();
    }

    private static int FollowingBytes(int code) => code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
}
