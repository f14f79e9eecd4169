using System.Text;

namespace System.IO;

public enum SeekOrigin { Begin, Current, End }

public abstract class Stream : IDisposable, IAsyncDisposable
{
    public abstract bool CanRead { get; }
    public abstract bool CanSeek { get; }
    public abstract bool CanWrite { get; }
    public abstract long Length { get; }
    public abstract long Position { get; set; }

    public abstract int Read(byte[] buffer, int offset, int count);
    public abstract void Write(byte[] buffer, int offset, int count);
    public abstract long Seek(long offset, SeekOrigin origin);
    public abstract void SetLength(long value);
    public abstract void Flush();

    public virtual void WriteByte(byte value) => Write(new[] { value }, 0, 1);
    public virtual void Write(ReadOnlySpan<byte> buffer) => Write(buffer.Store, buffer.Start, buffer.Length);
    public virtual int Read(Span<byte> buffer) => Read(buffer.Store, buffer.Start, buffer.Length);

    public virtual int ReadByte()
    {
        var one = new byte[1];
        return Read(one, 0, 1) == 0 ? -1 : one[0];
    }

    public void CopyTo(Stream destination)
    {
        var buffer = new byte[4096];
        for (int count; (count = Read(buffer, 0, buffer.Length)) > 0;) destination.Write(buffer, 0, count);
    }

    public void Dispose() => Close();
    public virtual void Close() => Dispose(true);
    protected virtual void Dispose(bool disposing) { }

    public virtual ValueTask DisposeAsync()
    {
        Dispose();
        return default(ValueTask);
    }

    // Text passes to and from the standard streams without becoming bytes.
    internal virtual TextReader OpenText(Encoding encoding)
    {
        var rest = new MemoryStream();
        CopyTo(rest);
        return new StringReader(encoding.GetString(rest.ToArray()).TrimStart('\ufeff'));
    }

    internal virtual void WriteText(string text, Encoding encoding) => Write(encoding.GetBytes(text));
}

public class MemoryStream : Stream
{
    private byte[] bytes;
    private int length;
    private int position;
    private bool closed;
    private readonly bool expandable;

    public MemoryStream(int capacity = 0)
    {
        bytes = new byte[capacity];
        expandable = true;
    }

    public MemoryStream(byte[] buffer)
    {
        Require.NotNull(buffer, "buffer");
        bytes = buffer;
        length = buffer.Length;
    }

    public override bool CanRead => !closed;
    public override bool CanSeek => !closed;
    public override bool CanWrite => !closed;
    public override long Length => Open.length;

    public override long Position
    {
        get => Open.position;
        set
        {
            Require.NonNegative((int)value, "value");
            Open.position = (int)value;
        }
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        count = (int)Math.Min(count, Length - position);
        if (count <= 0) return 0;
        Array.Copy(bytes, position, buffer, offset, count);
        position += count;
        return count;
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        SetLength(Math.Max(Length, position + count));
        Array.Copy(buffer, offset, bytes, position, count);
        position += count;
    }

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = offset + (origin == SeekOrigin.Begin ? 0 : origin == SeekOrigin.End ? length : position);

    public override void SetLength(long value)
    {
        if (value > bytes.Length && !expandable) throw new NotSupportedException("Memory stream is not expandable.");
        if (value > bytes.Length) Array.Resize(ref bytes, checked((int)value * 2));
        if (value > Length) Array.Clear(bytes, length, (int)value - length);
        length = (int)value;
    }

    public override void Flush() { }
    public virtual byte[] ToArray() => Array.Slice(bytes, 0, length);
    protected override void Dispose(bool disposing) => closed = true;

    private MemoryStream Open =>
        closed ? throw new ObjectDisposedException(null, "Cannot access a closed Stream.") : this;
}

// The streams here are in memory or buffered already, so this one only passes each call on.
public sealed class BufferedStream : Stream
{
    public BufferedStream(Stream stream, int bufferSize = 4096) =>
        UnderlyingStream = stream ?? throw new ArgumentNullException("stream");

    public Stream UnderlyingStream { get; }
    public override bool CanRead => UnderlyingStream.CanRead;
    public override bool CanSeek => UnderlyingStream.CanSeek;
    public override bool CanWrite => UnderlyingStream.CanWrite;
    public override long Length => UnderlyingStream.Length;
    public override long Position { get => UnderlyingStream.Position; set => UnderlyingStream.Position = value; }
    public override int Read(byte[] buffer, int offset, int count) => UnderlyingStream.Read(buffer, offset, count);
    public override void Write(byte[] buffer, int offset, int count) => UnderlyingStream.Write(buffer, offset, count);
    public override long Seek(long offset, SeekOrigin origin) => UnderlyingStream.Seek(offset, origin);
    public override void SetLength(long value) => UnderlyingStream.SetLength(value);
    public override void Flush() => UnderlyingStream.Flush();
    protected override void Dispose(bool disposing) => UnderlyingStream.Dispose();

    internal override TextReader OpenText(Encoding encoding) => UnderlyingStream.OpenText(encoding);
    internal override void WriteText(string text, Encoding encoding) => UnderlyingStream.WriteText(text, encoding);
}

// Standard input or standard output.
internal sealed class StandardStream : Stream
{
    private readonly TextReader input;
    private readonly TextWriter output;
    private readonly Queue<byte> unread = new Queue<byte>();

    public StandardStream(TextReader input, TextWriter output)
    {
        this.input = input;
        this.output = output;
    }

    public override bool CanRead => input != null;
    public override bool CanSeek => false;
    public override bool CanWrite => output != null;
    public override long Length => throw NoSeeking();
    public override long Position { get => throw NoSeeking(); set => throw NoSeeking(); }
    public override long Seek(long offset, SeekOrigin origin) => throw NoSeeking();
    public override void SetLength(long value) => throw NoSeeking();
    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count)
    {
        string line = unread.Count == 0 ? input.ReadLine() : null;
        if (line != null) Array.ForEach(Encoding.UTF8.GetBytes(line + "\n"), unread.Enqueue);
        count = Math.Min(count, unread.Count);
        for (int i = 0; i < count; i++) buffer[offset + i] = unread.Dequeue();
        return count;
    }

    public override void Write(byte[] buffer, int offset, int count) =>
        output.Write(Encoding.UTF8.GetString(buffer, offset, count));

    internal override TextReader OpenText(Encoding encoding) => input;
    internal override void WriteText(string text, Encoding encoding) => output.Write(text);

    private static Exception NoSeeking() => new NotSupportedException("Stream does not support seeking.");
}
