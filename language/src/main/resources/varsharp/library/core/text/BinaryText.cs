using System.Text;

namespace System;

[Flags]
public enum Base64FormattingOptions { None = 0, InsertLineBreaks = 1 }

// Bytes as Base64 and as hexadecimal.
internal static class BinaryText
{
    private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    private const int BytesPerLine = 57;

    public static byte[] Stretch(byte[] bytes, int offset, int length)
    {
        Strings.NotNegative(length, "length");
        Strings.NotNegative(offset, "offset");
        Strings.AtMost(offset, bytes.Length - length, "offset");
        return Array.Slice(bytes, offset, length);
    }

    public static string ToHex(byte[] bytes)
    {
        var text = new StringBuilder();
        foreach (byte b in bytes) text.Append("0123456789ABCDEF"[b >> 4]).Append("0123456789ABCDEF"[b & 15]);
        return text.ToString();
    }

    public static byte[] FromHex(string text)
    {
        const string Invalid = "The input is not a valid hex string as ";
        if (text.Length % 2 != 0) throw new FormatException(Invalid + "its length is not a multiple of 2.");
        var bytes = new byte[text.Length / 2];
        for (int i = 0; i < text.Length; i++)
        {
            if (!char.IsAsciiHexDigit(text[i])) throw new FormatException(Invalid + "it contains a non-hex character.");
            bytes[i / 2] = (byte)(bytes[i / 2] << 4 | Parsing.DigitValue(text[i]));
        }
        return bytes;
    }

    public static string ToBase64(byte[] bytes, Base64FormattingOptions options)
    {
        if ((uint)options > 1) throw new ArgumentException("Illegal enum value: " + (int)options + ".", "options");
        var text = new StringBuilder();
        for (int at = 0; at < bytes.Length; at += 3)
        {
            if (options != Base64FormattingOptions.None && at > 0 && at % BytesPerLine == 0) text.Append("\r\n");
            int count = Math.Min(bytes.Length - at, 3);
            int bits = 0;
            for (int i = 0; i < count; i++) bits |= bytes[at + i] << 16 - 8 * i;
            for (int i = 0; i < 4; i++) text.Append(i <= count ? Alphabet[bits >> 18 - 6 * i & 63] : '=');
        }
        return text.ToString();
    }

    // Null if the text is not Base64.
    public static byte[] FromBase64(string text)
    {
        string padded = string.Concat(text.Split(' ', '\t', '\r', '\n'));
        string digits = padded.TrimEnd('=');
        if (padded.Length % 4 != 0 || padded.Length - digits.Length > 2 || !digits.All(Alphabet.Contains)) return null;
        var bytes = new byte[digits.Length * 3L / 4];
        for (int i = 0; i < bytes.Length; i++)
        {
            int first = i / 3 * 4 + i % 3;
            int pair = Alphabet.IndexOf(digits[first]) << 6 | Alphabet.IndexOf(digits[first + 1]);
            bytes[i] = (byte)(pair >> 4 - 2 * (i % 3));
        }
        return bytes;
    }
}
