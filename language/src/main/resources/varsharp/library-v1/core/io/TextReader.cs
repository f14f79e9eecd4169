using System.Text;

namespace System.IO;

public abstract class TextReader : IDisposable
{
    public virtual int Peek() => -1;
    public virtual int Read() => -1;

    public virtual int Read(char[] buffer, int index, int count)
    {
        int taken = 0;
        int next;
        while (taken < count && (next = Read()) >= 0) buffer[index + taken++] = (char)next;
        return taken;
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

    public virtual Task<string> ReadLineAsync() => Task.FromResult(ReadLine());
    public virtual Task<string> ReadToEndAsync() => Task.FromResult(ReadToEnd());

    internal static Exception Closed() => new ObjectDisposedException(null, "Cannot read from a closed TextReader.");
}

public class StringReader : TextReader
{
    private string text;
    private int position;

    public StringReader(string s) => text = s ?? throw new ArgumentNullException("s");

    public override int Peek()
    {
        if (text == null) throw Closed();
        return position < text.Length ? text[position] : -1;
    }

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
