namespace System.Text;

public static class Ascii
{
    public static bool IsValid(byte value) => value < 0x80;
    public static bool IsValid(char value) => value < 0x80;

    public static bool IsValid(ReadOnlySpan<byte> value)
    {
        foreach (byte unit in value) if (!IsValid(unit)) return false;
        return true;
    }

    public static bool IsValid(ReadOnlySpan<char> value)
    {
        foreach (char unit in value) if (!IsValid(unit)) return false;
        return true;
    }
}
