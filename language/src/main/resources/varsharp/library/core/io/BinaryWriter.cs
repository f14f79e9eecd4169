using System.Text;

namespace System.IO;

// Numbers are little-endian. A string is its length in bytes, seven bits to a byte, and then those bytes.
public class BinaryWriter : IDisposable, IAsyncDisposable
{
    private readonly Encoding encoding;
    private readonly bool leaveOpen;

    public BinaryWriter(Stream output) : this(output, Encoding.UTF8) { }

    public BinaryWriter(Stream output, Encoding encoding, bool leaveOpen = false)
    {
        BaseStream = Stream.ToWrite(output, "output");
        this.encoding = encoding ?? throw new ArgumentNullException("encoding");
        this.leaveOpen = leaveOpen;
    }

    public virtual Stream BaseStream { get; }

    public virtual void Write(byte[] buffer, int index, int count) => BaseStream.Write(buffer, index, count);
    public virtual void Write(byte[] buffer) => BaseStream.Write(buffer ?? throw new ArgumentNullException("buffer"));
    public virtual void Write(byte value) => BaseStream.WriteByte(value);
    public virtual void Write(sbyte value) => Write((byte)value);
    public virtual void Write(bool value) => Write(BitConverter.GetBytes(value));
    public virtual void Write(short value) => Write(BitConverter.GetBytes(value));
    public virtual void Write(ushort value) => Write(BitConverter.GetBytes(value));
    public virtual void Write(int value) => Write(BitConverter.GetBytes(value));
    public virtual void Write(uint value) => Write(BitConverter.GetBytes(value));
    public virtual void Write(long value) => Write(BitConverter.GetBytes(value));
    public virtual void Write(ulong value) => Write(BitConverter.GetBytes(value));
    public virtual void Write(float value) => Write(BitConverter.GetBytes(value));
    public virtual void Write(double value) => Write(BitConverter.GetBytes(value));
    public virtual void Write(decimal value) => Array.ForEach(decimal.GetBits(value), Write);
    public virtual void Write(char ch) => Write(encoding.GetBytes(ch.ToString()));
    public virtual void Write(char[] chars) => Write(encoding.GetBytes(chars));
    public virtual void Write(ReadOnlySpan<byte> buffer) => BaseStream.Write(buffer);

    public virtual void Write(string value)
    {
        Require.NotNull(value, "value");
        byte[] bytes = encoding.GetBytes(value);
        Write7BitEncodedInt(bytes.Length);
        Write(bytes);
    }

    public void Write7BitEncodedInt(int value)
    {
        uint rest = (uint)value;
        for (; rest >= 0x80; rest >>= 7) Write((byte)(rest | 0x80));
        Write((byte)rest);
    }

    public virtual long Seek(int offset, SeekOrigin origin) => BaseStream.Seek(offset, origin);
    public virtual ValueTask DisposeAsync() => new(AtOnce.Run(Dispose, default));
    public virtual void Flush() => BaseStream.Flush();
    public virtual void Close() => Dispose();

    public void Dispose()
    {
        if (leaveOpen) Flush();
        else BaseStream.Close();
    }
}
