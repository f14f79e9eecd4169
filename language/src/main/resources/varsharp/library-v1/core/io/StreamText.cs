using System.Text;

namespace System.IO;

public class StreamReader : TextReader
{
    private readonly Encoding encoding;
    private readonly bool leaveOpen;
    private TextReader text;
    private bool closed;

    public StreamReader(
        Stream stream, Encoding encoding = null, bool detectEncodingFromByteOrderMarks = true, int bufferSize = -1,
        bool leaveOpen = false)
    {
        Require.NotNull(stream, "stream");
        BaseStream = stream;
        this.encoding = encoding ?? Encoding.UTF8;
        this.leaveOpen = leaveOpen;
    }

    public virtual Stream BaseStream { get; }
    public bool EndOfStream => Peek() < 0;
    public override int Peek() => Open.Peek();
    public override int Read() => Open.Read();
    public override string ReadLine() => Open.ReadLine();

    protected override void Dispose(bool disposing)
    {
        closed = true;
        if (!leaveOpen) BaseStream.Dispose();
    }

    private TextReader Open => closed ? throw Closed() : text ?? (text = BaseStream.OpenText(encoding));
}

public class StreamWriter : TextWriter
{
    private const int DefaultBufferSize = 1024;

    private readonly StringBuilder pending = new StringBuilder();
    private readonly int bufferSize;
    private readonly bool leaveOpen;
    private bool closed;

    public StreamWriter(Stream stream, Encoding encoding = null, int bufferSize = -1, bool leaveOpen = false)
    {
        Require.NotNull(stream, "stream");
        BaseStream = stream;
        Encoding = encoding ?? new UTF8Encoding();
        this.bufferSize = bufferSize < 0 ? DefaultBufferSize : bufferSize;
        this.leaveOpen = leaveOpen;
        if (encoding == Encoding.UTF8 && stream.CanSeek && stream.Position == 0) pending.Append('\ufeff');
    }

    public virtual Stream BaseStream { get; }
    public override Encoding Encoding { get; }
    public virtual bool AutoFlush { get; set; }

    public override void Write(char value) => Write(value.ToString());

    public override void Write(string value)
    {
        if (closed) throw Closed();
        pending.Append(value);
        if (AutoFlush || pending.Length > bufferSize) Flush();
    }

    public override void Flush()
    {
        if (pending.Length > 0) BaseStream.WriteText(pending.ToString(), Encoding);
        pending.Clear();
    }

    protected override void Dispose(bool disposing)
    {
        Flush();
        closed = true;
        if (!leaveOpen) BaseStream.Dispose();
    }
}
