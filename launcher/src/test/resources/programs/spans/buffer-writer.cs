using System.Buffers;
using System.Text;

var writer = new ArrayBufferWriter<byte>();
writer.Write("id="u8);
int written = Encoding.UTF8.GetBytes("42", writer.GetSpan(8));
writer.Advance(written);
Console.WriteLine(Encoding.UTF8.GetString(writer.WrittenSpan) + " " + writer.WrittenCount);
