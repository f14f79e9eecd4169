using System.Text;

namespace System.IO;

// Reads ahead a buffer at a time, as the position of its stream shows.
public class StreamReader : TextReader
{
    private const int UsualBufferSize = 1024, SmallestBufferSize = 128;

    private readonly TextReader standardInput;
    private readonly bool detects;
    private readonly int bufferSize;
    private readonly bool leaveOpen;
    private ChunkDecoder decoder;
    private string text = "";
    private int next;
    private bool started;
    private bool closed;

    public StreamReader(Stream stream, bool detectEncodingFromByteOrderMarks)
        : this(stream, null, detectEncodingFromByteOrderMarks) { }

    public StreamReader(
        Stream stream, Encoding encoding = null, bool detectEncodingFromByteOrderMarks = true, int bufferSize = -1,
        bool leaveOpen = false)
    {
        BaseStream = Stream.ToRead(stream, "stream");
        decoder = new ChunkDecoder(encoding ?? Encoding.UTF8);
        detects = detectEncodingFromByteOrderMarks;
        this.bufferSize = bufferSize == -1 ? UsualBufferSize : Math.Max(bufferSize, SmallestBufferSize);
        this.leaveOpen = leaveOpen;
        Stream inner = (stream as BufferedStream)?.UnderlyingStream ?? stream;
        if (ChunkDecoder.IsUtf8(decoder.Encoding)) standardInput = (inner as StandardStream)?.Input;
    }

    public virtual Stream BaseStream { get; }
    public virtual Encoding CurrentEncoding => decoder.Encoding;
    public bool EndOfStream => Peek() < 0;

    public override int Peek() => Direct ? standardInput.Peek() : HasText() ? text[next] : -1;
    public override int Read() => Direct ? standardInput.Read() : HasText() ? text[next++] : -1;
    public override string ReadLine() => Direct ? standardInput.ReadLine() : base.ReadLine();

    public void DiscardBufferedData()
    {
        decoder = new ChunkDecoder(decoder.Encoding);
        next = text.Length;
    }

    protected override void Dispose(bool disposing)
    {
        if (!closed && !leaveOpen) BaseStream.Close();
        closed = true;
    }

    private bool Direct => closed ? throw Closed(GetType().Name) : standardInput != null;

    private bool HasText()
    {
        for (int count = 1; next == text.Length && count > 0;)
        {
            var bytes = new byte[bufferSize];
            count = BaseStream.Read(bytes, 0, bufferSize);
            int mark = started || count == 0 ? 0 : TakeMark(new ReadOnlySpan<byte>(bytes, 0, count));
            text = decoder.Decode(Array.Slice(bytes, mark, count - mark), count == 0);
            next = 0;
        }
        return next < text.Length;
    }

    // The length of the byte-order mark, which may say that the encoding is another.
    private int TakeMark(ReadOnlySpan<byte> start)
    {
        started = true;
        Encoding[] possible = detects
            ? new[] { Encoding.UTF32, decoder.Encoding, Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode }
            : new[] { decoder.Encoding };
        foreach (Encoding encoding in possible)
        {
            if (encoding.Preamble.IsEmpty || !start.StartsWith(encoding.Preamble)) continue;
            decoder = new ChunkDecoder(encoding);
            return encoding.Preamble.Length;
        }
        return 0;
    }
}
