namespace System.IO;

// The buffer holds either bytes read ahead or bytes still to be written, never both.
public sealed class BufferedStream : Stream
{
    private byte[] held;
    private int readAt;
    private int readEnd;
    private int written;

    public BufferedStream(Stream stream, int bufferSize = 4096)
    {
        UnderlyingStream = stream ?? throw new ArgumentNullException("stream");
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bufferSize, "bufferSize");
        held = new byte[BufferSize = bufferSize];
    }

    public Stream UnderlyingStream { get; private set; }
    public int BufferSize { get; }
    public override bool CanRead => UnderlyingStream?.CanRead == true;
    public override bool CanSeek => UnderlyingStream?.CanSeek == true;
    public override bool CanWrite => UnderlyingStream?.CanWrite == true;
    public override long Length => Drained.Length;

    public override long Position
    {
        get => Open.Position + readAt - readEnd + written;
        set => Seek(value, SeekOrigin.Begin);
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        ValidateBufferArguments(buffer, offset, count);
        int ready = Take(buffer, offset, count);
        if (ready == count) return count;
        if (count - ready >= BufferSize) return ready + Drained.Read(buffer, offset + ready, count - ready);
        readEnd = Drained.Read(held, 0, BufferSize);
        readAt = 0;
        return ready + Take(buffer, offset + ready, count - ready);
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        ValidateBufferArguments(buffer, offset, count);
        if (!Open.CanWrite) throw Unwritable();
        Unread();
        if (written + 2L * count >= 2L * BufferSize)
        {
            Drained.Write(buffer, offset, count);
            return;
        }
        for (int i = 0; i < count; i++)
        {
            held[written++] = buffer[offset + i];
            if (written == BufferSize) _ = Drained;
        }
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        Unread();
        return Drained.Seek(offset, origin);
    }

    public override void SetLength(long value)
    {
        Flush();
        Open.SetLength(value);
    }

    public override void Flush()
    {
        if (CanSeek) Unread();
        Drained.Flush();
    }

    protected override void Dispose(bool disposing)
    {
        if (UnderlyingStream == null) return;
        Flush();
        UnderlyingStream.Dispose();
        UnderlyingStream = null;
        held = null;
        readAt = readEnd = 0;
    }

    private Stream Open => UnderlyingStream ?? throw Closed();

    // The underlying stream, once it has been given all that was written.
    private Stream Drained
    {
        get
        {
            int count = written;
            written = 0;
            if (count > 0) Open.Write(held, 0, count);
            return Open;
        }
    }

    private int Take(byte[] buffer, int offset, int count)
    {
        count = Math.Min(count, readEnd - readAt);
        Array.Move(held, readAt, buffer, offset, count);
        readAt += count;
        return count;
    }

    private void Unread()
    {
        if (readAt < readEnd) Open.Seek(readAt - readEnd, SeekOrigin.Current);
        readAt = readEnd = 0;
    }
}
