using System.Text;

namespace System.IO;

// Standard input, output or error. Readers and writers of UTF-8 use its text directly, without making bytes of it.
internal sealed class StandardStream : Stream
{
    public readonly TextReader Input;
    public readonly TextWriter Output;
    private readonly Queue<byte> unread = new Queue<byte>();
    private readonly ChunkDecoder decoder = new ChunkDecoder(Encoding.UTF8);

    public StandardStream(TextReader input, TextWriter output)
    {
        Input = input;
        Output = output;
    }

    public override bool CanRead => Input != null;
    public override bool CanSeek => false;
    public override bool CanWrite => Output != null;
    public override long Length => throw NoSeeking();
    public override long Position { get => throw NoSeeking(); set => throw NoSeeking(); }
    public override long Seek(long offset, SeekOrigin origin) => throw NoSeeking();
    public override void SetLength(long value) => throw NoSeeking();
    public override void Flush() { }

    // Gives no more than a line at a time, as a terminal does.
    public override int Read(byte[] buffer, int offset, int count)
    {
        ValidateBufferArguments(buffer, offset, count);
        if (!CanRead) throw new NotSupportedException("Stream does not support reading.");
        if (unread.Count == 0) Array.ForEach(Encoding.UTF8.GetBytes(Line()), unread.Enqueue);
        count = Math.Min(count, unread.Count);
        for (int i = 0; i < count; i++) buffer[offset + i] = unread.Dequeue();
        return count;
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        ValidateBufferArguments(buffer, offset, count);
        (Output ?? throw Unwritable()).Write(decoder.Decode(Array.Slice(buffer, offset, count), false));
    }

    private string Line()
    {
        var line = new StringBuilder();
        for (int next = 0; next != '\n' && (next = Input.Read()) >= 0;) line.Append((char)next);
        return line.ToString();
    }

    private static Exception NoSeeking() => new NotSupportedException("Stream does not support seeking.");
}
