using System.Text;

namespace System.IO;

// Nothing reaches the stream until the buffer overflows, or the writer is flushed or disposed.
public class StreamWriter : TextWriter
{
    private const int UsualBufferSize = 1024, SmallestBufferSize = 128;

    private readonly StringBuilder pending = new StringBuilder();
    private readonly int bufferSize;
    private readonly bool leaveOpen;
    private bool owesMark;
    private bool autoFlush;
    private bool closed;

    public StreamWriter(Stream stream, Encoding encoding = null, int bufferSize = -1, bool leaveOpen = false)
    {
        BaseStream = Stream.ToWrite(stream, "stream");
        Encoding = encoding ?? new UTF8Encoding(false, true);
        this.bufferSize = bufferSize == -1 ? UsualBufferSize : Math.Max(bufferSize, SmallestBufferSize);
        this.leaveOpen = leaveOpen;
        owesMark = encoding != null && encoding.GetPreamble().Length > 0 && !(stream.CanSeek && stream.Position > 0);
    }

    public virtual Stream BaseStream { get; }
    public override Encoding Encoding { get; }

    public virtual bool AutoFlush
    {
        get => autoFlush;
        set
        {
            autoFlush = value;
            if (value) Flush();
        }
    }

    public override void Write(char value) => Append(value.ToString());
    public override void Write(string value) => Append(value);
    public override void Write(char[] buffer, int index, int count) => Append(new string(buffer, index, count));
    public override void WriteLine(string value) => Append(value + NewLine);

    public override void Flush()
    {
        CheckOpen();
        Send(pending.Length);
        BaseStream.Flush();
    }

    protected override void Dispose(bool disposing)
    {
        if (closed) return;
        Flush();
        closed = !leaveOpen;
        if (closed) BaseStream.Close();
    }

    private void CheckOpen()
    {
        if (closed) throw Closed(GetType().Name);
    }

    private void Append(string text)
    {
        CheckOpen();
        pending.Append(text);
        if (autoFlush) Flush();
        if (pending.Length <= bufferSize) return;
        int full = (pending.Length - 1) / bufferSize * bufferSize;
        Send(char.IsHighSurrogate(pending[full - 1]) ? full - 1 : full);
    }

    private void Send(int count)
    {
        string text = (owesMark ? "\ufeff" : "") + pending.ToString(0, count);
        pending.Remove(0, count);
        owesMark = false;
        if (text == "") return;
        if (BaseStream is StandardStream standard && ChunkDecoder.IsUtf8(Encoding)) standard.Output.Write(text);
        else BaseStream.Write(Encoding.GetBytes(text));
    }
}
