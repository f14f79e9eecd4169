using System.Buffers.Binary;
using System.Text;

Span<byte> packet = stackalloc byte[16];
BinaryPrimitives.WriteUInt16BigEndian(packet, 513);
BinaryPrimitives.WriteInt32LittleEndian(packet[2..], -2);
"ping"u8.CopyTo(packet[6..]);
var reader = new Reader(packet);
Console.WriteLine($"{reader.Port()} {reader.Number()} {Encoding.UTF8.GetString(reader.Take(4))}");
Console.WriteLine(Convert.ToHexString(packet));
Console.WriteLine(BinaryPrimitives.ReverseEndianness(1));

ref struct Reader(ReadOnlySpan<byte> data)
{
    ReadOnlySpan<byte> rest = data;
    public ReadOnlySpan<byte> Take(int n) { var head = rest[..n]; rest = rest[n..]; return head; }
    public ushort Port() => BinaryPrimitives.ReadUInt16BigEndian(Take(2));
    public int Number() => BinaryPrimitives.ReadInt32LittleEndian(Take(4));
}
