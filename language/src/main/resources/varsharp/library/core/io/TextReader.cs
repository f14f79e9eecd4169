using System.Text;

namespace System.IO;

public abstract class TextReader : IDisposable
{
    public static TextReader Null => new StringReader("");

    public virtual int Peek() => -1;
    public virtual int Read() => -1;

    public virtual int Read(char[] buffer, int index, int count)
    {
        Require.NotNull(buffer, "buffer");
        Require.Range(index, count, buffer.Length);
        return Read(new Span<char>(buffer, index, count));
    }

    public virtual int Read(Span<char> buffer)
    {
        int taken = 0;
        for (int next; taken < buffer.Length && (next = Read()) >= 0;) buffer[taken++] = (char)next;
        return taken;
    }

    public virtual int ReadBlock(char[] buffer, int index, int count)
    {
        int total = 0;
        for (int taken = 1; taken > 0 && total < count; total += taken)
        {
            taken = Read(buffer, index + total, count - total);
        }
        return total;
    }

    public virtual string ReadLine()
    {
        int next = Read();
        if (next < 0) return null;
        var line = new StringBuilder();
        for (; next >= 0 && next != '\n' && next != '\r'; next = Read()) line.Append((char)next);
        if (next == '\r' && Peek() == '\n') Read();
        return line.ToString();
    }

    public virtual string ReadToEnd()
    {
        var text = new StringBuilder();
        for (int next = Read(); next >= 0; next = Read()) text.Append((char)next);
        return text.ToString();
    }

    public virtual void Close() => Dispose();
    public void Dispose() => Dispose(true);
    protected virtual void Dispose(bool disposing) { }

    public virtual Task<string> ReadLineAsync() => AtOnce.Run(ReadLine, default);
    public virtual Task<string> ReadToEndAsync() => ReadToEndAsync(default);
    public virtual ValueTask<string> ReadLineAsync(CancellationToken cancellationToken) =>
        new(AtOnce.Run(ReadLine, cancellationToken));
    public virtual Task<string> ReadToEndAsync(CancellationToken cancellationToken) =>
        AtOnce.Run(ReadToEnd, cancellationToken);
    public virtual Task<int> ReadAsync(char[] buffer, int index, int count) =>
        AtOnce.Run(() => Read(buffer, index, count), default);

    internal static Exception Closed(string name) =>
        new ObjectDisposedException(name, "Cannot read from a closed TextReader.");
}

public class StringReader : TextReader
{
    private string text;
    private int position;

    public StringReader(string s) => text = s ?? throw new ArgumentNullException("s");

    public override int Peek() => position < (text ?? throw Closed(null)).Length ? text[position] : -1;
    public override int Read() => Peek() < 0 ? -1 : text[position++];
    protected override void Dispose(bool disposing) => text = null;
}

internal sealed class StandardReader : TextReader
{
    public static readonly TextReader Instance = new StandardReader();

    private int? peeked;

    public override int Peek() => (int)(peeked = Read());
    public override string ReadLine() => peeked == null ? Console.TakeLine() : base.ReadLine();

    public override int Read()
    {
        int next = peeked ?? Console.TakeChar();
        peeked = null;
        return next;
    }
}
