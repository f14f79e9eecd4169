using System.Text;

namespace System.IO;

// Numbers are little-endian. A string is its length in bytes, seven bits to a byte, and then those bytes.
public class BinaryWriter : IDisposable
{
    private readonly Encoding encoding;
    private readonly bool leaveOpen;

    public BinaryWriter(Stream output) : this(output, Encoding.UTF8) { }

    public BinaryWriter(Stream output, Encoding encoding, bool leaveOpen = false)
    {
        BaseStream = output ?? throw new ArgumentNullException("output");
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

    public virtual void Write(string value)
    {
        Require.NotNull(value, "value");
        byte[] bytes = encoding.GetBytes(value);
        int rest = bytes.Length;
        for (; rest >= 0x80; rest >>= 7) Write((byte)(rest | 0x80));
        Write((byte)rest);
        Write(bytes);
    }

    public virtual long Seek(int offset, SeekOrigin origin) => BaseStream.Seek(offset, origin);
    public virtual void Flush() => BaseStream.Flush();
    public virtual void Close() => Dispose();

    public void Dispose()
    {
        if (leaveOpen) Flush();
        else BaseStream.Close();
    }
}

public class BinaryReader : IDisposable
{
    private readonly Encoding encoding;
    private readonly bool leaveOpen;

    public BinaryReader(Stream input) : this(input, Encoding.UTF8) { }

    public BinaryReader(Stream input, Encoding encoding, bool leaveOpen = false)
    {
        BaseStream = input ?? throw new ArgumentNullException("input");
        this.encoding = encoding ?? throw new ArgumentNullException("encoding");
        this.leaveOpen = leaveOpen;
    }

    public virtual Stream BaseStream { get; }

    public virtual byte ReadByte() => Exactly(1)[0];
    public virtual sbyte ReadSByte() => (sbyte)ReadByte();
    public virtual bool ReadBoolean() => ReadByte() != 0;
    public virtual short ReadInt16() => BitConverter.ToInt16(Exactly(2));
    public virtual ushort ReadUInt16() => BitConverter.ToUInt16(Exactly(2));
    public virtual int ReadInt32() => BitConverter.ToInt32(Exactly(4));
    public virtual uint ReadUInt32() => BitConverter.ToUInt32(Exactly(4));
    public virtual long ReadInt64() => BitConverter.ToInt64(Exactly(8));
    public virtual ulong ReadUInt64() => BitConverter.ToUInt64(Exactly(8));
    public virtual float ReadSingle() => BitConverter.ToSingle(Exactly(4));
    public virtual double ReadDouble() => BitConverter.ToDouble(Exactly(8));
    public virtual decimal ReadDecimal() => new decimal(new[] { ReadInt32(), ReadInt32(), ReadInt32(), ReadInt32() });

    public virtual string ReadString()
    {
        int length = 0;
        for (int shift = 0, part = 0x80; part >= 0x80; shift += 7) length |= ((part = ReadByte()) & 0x7F) << shift;
        return encoding.GetString(Exactly(length));
    }

    public virtual byte[] ReadBytes(int count)
    {
        Require.NonNegative(count, "count");
        var bytes = new byte[count];
        int total = 0;
        for (int read = 1; read > 0 && total < count; total += read) read = BaseStream.Read(bytes, total, count - total);
        return Array.Slice(bytes, 0, total);
    }

    public virtual void Close() => Dispose();

    public void Dispose()
    {
        if (!leaveOpen) BaseStream.Close();
    }

    private byte[] Exactly(int count)
    {
        byte[] bytes = ReadBytes(count);
        if (bytes.Length < count) throw new EndOfStreamException("Unable to read beyond the end of the stream.");
        return bytes;
    }
}
