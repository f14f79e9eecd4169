Span<char> buffer = stackalloc char[32];
Console.WriteLine(buffer.TryWrite($"<{new Point(1, 2)}>", out int n) ? buffer[..n].ToString() : "no");
Console.WriteLine($"{new Point(3, 4):x}");

readonly record struct Point(int X, int Y) : ISpanFormattable
{
    public string ToString(string? format, IFormatProvider? provider) => "string";
    public bool TryFormat(Span<char> destination, out int written, ReadOnlySpan<char> format, IFormatProvider? provider) =>
        destination.TryWrite(provider, $"{X};{Y}{format}", out written);
}
