namespace System.IO;

public class MemoryStream : Stream
{
    private const int SmallestCapacity = 256;

    private byte[] bytes;

    // Positions in the array, where the stream starts at the origin.
    private readonly int origin;
    private int position;
    private int end;
    private int limit;

    private readonly bool expandable;
    private readonly bool writable;
    private readonly bool exposed;
    private bool closed;

    public MemoryStream(int capacity = 0)
    {
        Require.NotNegative(capacity, "capacity");
        bytes = new byte[limit = capacity];
        expandable = writable = exposed = true;
    }

    public MemoryStream(byte[] buffer, bool writable = true) : this(buffer, 0, buffer?.Length ?? 0, writable) { }

    public MemoryStream(byte[] buffer, int index, int count, bool writable = true, bool publiclyVisible = false)
    {
        Require.NotNull(buffer, "buffer");
        Require.Range(index, count, buffer.Length);
        bytes = buffer;
        origin = position = index;
        end = limit = index + count;
        this.writable = writable;
        exposed = publiclyVisible;
    }

    public override bool CanRead => !closed;
    public override bool CanSeek => !closed;
    public override bool CanWrite => !closed && writable;
    public override long Length => Open.end - origin;

    public virtual int Capacity
    {
        get => Open.limit - origin;
        set
        {
            Require.That(value >= Length, "value", "capacity was less than the current size.");
            if (value == Capacity) return;
            if (!expandable) throw new NotSupportedException("Memory stream is not expandable.");
            Array.Resize(ref bytes, limit = value);
        }
    }

    public override long Position
    {
        get => Open.position - origin;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value, "value");
            Open.position = Place(value, "value");
        }
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        ValidateBufferArguments(buffer, offset, count);
        count = Math.Min(count, Open.end - position);
        if (count <= 0) return 0;
        Array.Move(bytes, position, buffer, offset, count);
        position += count;
        return count;
    }

    public override int ReadByte() => position < Open.end ? bytes[position++] : -1;

    public override void Write(byte[] buffer, int offset, int count)
    {
        ValidateBufferArguments(buffer, offset, count);
        Resize(Math.Max(end, checked(position + count)));
        Array.Move(buffer, offset, bytes, position, count);
        position += count;
    }

    public override long Seek(long offset, SeekOrigin loc)
    {
        long target = offset + (loc == SeekOrigin.Begin ? 0 : loc == SeekOrigin.End ? Length : Position);
        if (target < 0)
        {
            throw new IOException("An attempt was made to move the position before the beginning of the stream.");
        }
        Open.position = Place(target, "offset");
        return target;
    }

    public override void SetLength(long value)
    {
        Resize(Place(value, "value"));
        position = Math.Min(position, end);
    }

    public override void Flush() { }
    public virtual byte[] ToArray() => Array.Slice(bytes, origin, end - origin);
    public virtual void WriteTo(Stream stream) =>
        (stream ?? throw new ArgumentNullException("stream")).Write(bytes, origin, (int)Length);

    public virtual byte[] GetBuffer() =>
        exposed ? bytes : throw new UnauthorizedAccessException("MemoryStream's internal buffer cannot be accessed.");

    public virtual bool TryGetBuffer(out ArraySegment<byte> buffer)
    {
        buffer = exposed ? new ArraySegment<byte>(bytes, origin, end - origin) : default;
        return exposed;
    }

    protected override void Dispose(bool disposing) => closed = true;

    private MemoryStream Open => closed ? throw Closed() : this;

    private int Place(long value, string name) => value >= 0 && value <= int.MaxValue - origin
        ? origin + (int)value
        : throw new ArgumentOutOfRangeException(
            name, "Stream length must be non-negative and less than 2^31 - 1 - origin.");

    private void Resize(int newEnd)
    {
        if (!Open.writable) throw Unwritable();
        if (newEnd > limit) Capacity = Math.Max(newEnd, Math.Max(limit * 2, SmallestCapacity));
        if (newEnd > end) Array.Clear(bytes, end, newEnd - end);
        end = newEnd;
    }
}
