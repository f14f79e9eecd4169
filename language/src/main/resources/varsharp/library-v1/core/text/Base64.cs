using System.Text;

namespace System;

internal static class Base64
{
    private const string Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    public static string Encode(byte[] bytes)
    {
        var text = new StringBuilder();
        foreach (byte[] group in bytes.Chunk(3))
        {
            int bits = 0;
            for (int i = 0; i < group.Length; i++) bits |= group[i] << 16 - 8 * i;
            for (int i = 0; i < 4; i++) text.Append(i <= group.Length ? Alphabet[bits >> 18 - 6 * i & 63] : '=');
        }
        return text.ToString();
    }

    public static byte[] Decode(string text)
    {
        string padded = string.Concat(text.Split(' ', '\t', '\r', '\n'));
        string digits = padded.TrimEnd('=');
        if (padded.Length % 4 != 0 || padded.Length - digits.Length > 2 || !digits.All(Alphabet.Contains))
        {
            throw new FormatException("The input is not a valid Base-64 string as it contains a non-base 64 character, "
                + "more than two padding characters, or an illegal character among the padding characters.");
        }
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
