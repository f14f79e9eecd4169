using System.Text;

namespace System.IO;

public class BinaryReader : IDisposable
{
    private readonly Encoding encoding;
    private readonly bool leaveOpen;

    public BinaryReader(Stream input) : this(input, Encoding.UTF8) { }

    public BinaryReader(Stream input, Encoding encoding, bool leaveOpen = false)
    {
        BaseStream = Stream.ToRead(input, "input");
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

    public virtual string ReadString() => encoding.GetString(Exactly(Read7BitEncodedInt()));
    public virtual char ReadChar() => Read() is int next and >= 0 ? (char)next : throw Stream.Ended();
    public virtual int Read(byte[] buffer, int index, int count) => BaseStream.Read(buffer, index, count);

    public int Read7BitEncodedInt()
    {
        int value = 0;
        for (int shift = 0, part = 0x80; part >= 0x80; shift += 7) value |= ((part = ReadByte()) & 0x7F) << shift;
        return value;
    }

    public virtual int Read() => NextCharacter() is { Length: > 0 } text ? text[0] : -1;

    public virtual int PeekChar()
    {
        if (!BaseStream.CanSeek) return -1;
        long position = BaseStream.Position;
        int next = Read();
        BaseStream.Position = position;
        return next;
    }

    public virtual char[] ReadChars(int count)
    {
        var text = new StringBuilder();
        for (string next; text.Length < count && (next = NextCharacter()) != "";) text.Append(next);
        return text.ToString().ToCharArray();
    }

    // Empty at the end of the stream.
    private string NextCharacter()
    {
        var decoder = new ChunkDecoder(encoding);
        string text = "";
        for (int next; text == "" && (next = BaseStream.ReadByte()) >= 0;)
        {
            text = decoder.Decode(new[] { (byte)next }, false);
        }
        return text;
    }

    public virtual byte[] ReadBytes(int count)
    {
        Require.NonNegative(count, "count");
        var bytes = new byte[count];
        int total = 0;
        for (int read = 1; read > 0 && total < count; total += read)
        {
            read = BaseStream.Read(bytes, total, count - total);
        }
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
        if (bytes.Length < count) throw Stream.Ended();
        return bytes;
    }
}
