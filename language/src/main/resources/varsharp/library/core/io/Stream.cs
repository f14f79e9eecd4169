namespace System.IO;

public enum SeekOrigin { Begin, Current, End }

public abstract class Stream : IDisposable, IAsyncDisposable
{
    private const int CopyBufferSize = 81920;

    public static Stream Null => NullStream.Instance;

    public abstract bool CanRead { get; }
    public abstract bool CanSeek { get; }
    public abstract bool CanWrite { get; }
    public virtual bool CanTimeout => false;
    public abstract long Length { get; }
    public abstract long Position { get; set; }

    public abstract int Read(byte[] buffer, int offset, int count);
    public abstract void Write(byte[] buffer, int offset, int count);
    public abstract long Seek(long offset, SeekOrigin origin);
    public abstract void SetLength(long value);
    public abstract void Flush();

    public virtual void WriteByte(byte value) => Write(new[] { value }, 0, 1);
    public virtual void Write(ReadOnlySpan<byte> buffer) => Write(buffer.ToArray(), 0, buffer.Length);

    public virtual int Read(Span<byte> buffer)
    {
        var bytes = new byte[buffer.Length];
        int count = Read(bytes, 0, bytes.Length);
        new Span<byte>(bytes, 0, count).CopyTo(buffer);
        return count;
    }

    public virtual int ReadByte()
    {
        var one = new byte[1];
        return Read(one, 0, 1) == 0 ? -1 : one[0];
    }

    public void ReadExactly(Span<byte> buffer) => ReadAtLeast(buffer, buffer.Length);

    public void ReadExactly(byte[] buffer, int offset, int count)
    {
        ValidateBufferArguments(buffer, offset, count);
        ReadExactly(new Span<byte>(buffer, offset, count));
    }

    public int ReadAtLeast(Span<byte> buffer, int minimumBytes, bool throwOnEndOfStream = true)
    {
        int total = 0;
        for (int count = 1; count > 0 && total < minimumBytes; total += count) count = Read(buffer.Slice(total));
        return total < minimumBytes && throwOnEndOfStream ? throw Ended() : total;
    }

    public void CopyTo(Stream destination) => CopyTo(destination, CopyBufferSize);

    public virtual void CopyTo(Stream destination, int bufferSize)
    {
        Require.NotNull(destination, "destination");
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(bufferSize, "bufferSize");
        if (!destination.CanWrite) throw destination.CanRead ? Unwritable() : Closed(destination.GetType().Name);
        var buffer = new byte[CanSeek ? (int)Math.Clamp(Length - Position, 1, bufferSize) : bufferSize];
        for (int count; (count = Read(buffer, 0, buffer.Length)) > 0;) destination.Write(buffer, 0, count);
    }

    // Nothing here waits for a device, so each of these has finished when it returns.
    public Task<int> ReadAsync(byte[] buffer, int offset, int count) => ReadAsync(buffer, offset, count, default);
    public Task WriteAsync(byte[] buffer, int offset, int count) => WriteAsync(buffer, offset, count, default);
    public Task FlushAsync() => FlushAsync(default);
    public virtual Task FlushAsync(CancellationToken cancellationToken) => AtOnce.Run(Flush, cancellationToken);

    public virtual Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        AtOnce.Run(() => Read(buffer, offset, count), cancellationToken);

    public virtual Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        AtOnce.Run(() => Write(buffer, offset, count), cancellationToken);

    public virtual ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        new(AtOnce.Run(() => Read(buffer.Span), cancellationToken));

    public virtual ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        new(AtOnce.Run(() => Write(buffer.Span), cancellationToken));

    public Task CopyToAsync(Stream destination, CancellationToken cancellationToken = default) =>
        AtOnce.Run(() => CopyTo(destination), cancellationToken);

    public void Dispose() => Close();
    protected virtual void Dispose(bool disposing) { }

    public virtual void Close()
    {
        Dispose(true);
        GC.SuppressFinalize(this);
    }

    public virtual ValueTask DisposeAsync() => new(AtOnce.Run(Dispose, default));

    protected static void ValidateBufferArguments(byte[] buffer, int offset, int count)
    {
        Require.NotNull(buffer, "buffer");
        Require.NonNegative(offset, "offset");
        Require.That(count >= 0 && count <= buffer.Length - offset, "count", "Offset and length were out of bounds for "
            + "the array or count is greater than the number of elements from index to the end "
            + "of the source collection.");
    }

    internal static Exception Closed(string name = null) =>
        new ObjectDisposedException(name, "Cannot access a closed Stream.");
    internal static Exception Ended() => new EndOfStreamException("Unable to read beyond the end of the stream.");
    internal static Exception Unwritable() => new NotSupportedException("Stream does not support writing.");

    internal static Stream ToRead(Stream stream, string name) =>
        (stream ?? throw new ArgumentNullException(name)).CanRead
            ? stream
            : throw new ArgumentException("Stream was not readable.");

    internal static Stream ToWrite(Stream stream, string name) =>
        (stream ?? throw new ArgumentNullException(name)).CanWrite
            ? stream
            : throw new ArgumentException("Stream was not writable.");
}

internal sealed class NullStream : Stream
{
    public static readonly Stream Instance = new NullStream();

    public override bool CanRead => true;
    public override bool CanSeek => true;
    public override bool CanWrite => true;
    public override long Length => 0;
    public override long Position { get => 0; set { } }
    public override int Read(byte[] buffer, int offset, int count) => 0;
    public override void Write(byte[] buffer, int offset, int count) { }
    public override long Seek(long offset, SeekOrigin origin) => 0;
    public override void SetLength(long value) { }
    public override void Flush() { }
}
