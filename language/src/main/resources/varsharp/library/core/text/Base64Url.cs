namespace System.Buffers.Text;

public static class Base64Url
{
    public static string EncodeToString(ReadOnlySpan<byte> source) =>
        Convert.ToBase64String(source).TrimEnd('=').Replace('+', '-').Replace('/', '_');

    public static byte[] DecodeFromChars(ReadOnlySpan<char> source)
    {
        // The usual alphabet's last two characters become ones that it does not have.
        string usual = string.Concat(source.ToString().Split(' ', '\t', '\r', '\n'))
            .Replace('+', '?').Replace('/', '?').Replace('-', '+').Replace('_', '/');
        return Convert.FromBase64String(usual.PadRight((usual.Length + 3) / 4 * 4, '='));
    }
}
