using System.Text;

namespace System.IO;

// Decodes bytes that come in pieces, keeping back a character that is cut in two.
internal sealed class ChunkDecoder
{
    private const int Utf8 = 65001, Utf16 = 1200, Utf16BigEndian = 1201, Utf32 = 12000, Utf32BigEndian = 12001;

    public readonly Encoding Encoding;
    private byte[] kept = new byte[0];

    public ChunkDecoder(Encoding encoding) => Encoding = encoding;

    public static bool IsUtf8(Encoding encoding) => encoding.CodePage == Utf8;

    public string Decode(byte[] piece, bool isLast)
    {
        var bytes = new byte[kept.Length + piece.Length];
        kept.CopyTo(bytes, 0);
        piece.CopyTo(bytes, kept.Length);
        int whole = isLast ? bytes.Length : Whole(bytes);
        kept = Array.Slice(bytes, whole, bytes.Length - whole);
        return Encoding.GetString(bytes, 0, whole);
    }

    // How many of the bytes make whole characters.
    private int Whole(byte[] bytes)
    {
        int length = bytes.Length;
        switch (Encoding.CodePage)
        {
            case Utf32 or Utf32BigEndian:
                return length - length % 4;
            case Utf16 or Utf16BigEndian:
                length -= length % 2;
                int high = Encoding.CodePage == Utf16 ? length - 1 : length - 2;
                return length > 0 && char.IsHighSurrogate((char)(bytes[high] << 8)) ? length - 2 : length;
            case Utf8:
                int lead = length - 1;
                while (lead >= 0 && lead > length - 4 && bytes[lead] >> 6 == 0b10) lead--;
                int needed = lead < 0 || bytes[lead] < 0xC0 ? 0 : bytes[lead] < 0xE0 ? 2 : bytes[lead] < 0xF0 ? 3 : 4;
                return length - lead < needed ? lead : length;
            default:
                return length;
        }
    }
}
