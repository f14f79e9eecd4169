using System.Buffers;

var builder = new ValueStringBuilder(stackalloc char[4]);
builder.Append("total=");
builder.Append(12345);
builder.Append('!');
Console.WriteLine(builder.ToString());

ref struct ValueStringBuilder(Span<char> initial)
{
    Span<char> chars = initial;
    char[]? rented;
    int length;

    public void Append(char c) { Ensure(1); chars[length++] = c; }
    public void Append(scoped ReadOnlySpan<char> text) { Ensure(text.Length); text.CopyTo(chars[length..]); length += text.Length; }
    public void Append<T>(T value) where T : ISpanFormattable
    {
        int written;
        while (!value.TryFormat(chars[length..], out written, default, null)) Ensure(chars.Length);
        length += written;
    }
    void Ensure(int more)
    {
        if (length + more <= chars.Length) return;
        char[] bigger = ArrayPool<char>.Shared.Rent(length + more);
        chars[..length].CopyTo(bigger);
        if (rented is not null) ArrayPool<char>.Shared.Return(rented);
        chars = rented = bigger;
    }
    public override readonly string ToString() => chars[..length].ToString();
}
