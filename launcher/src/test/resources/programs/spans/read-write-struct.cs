using System.Runtime.InteropServices;

Span<byte> buffer = stackalloc byte[8];
long value = 0x0102030405060708;
MemoryMarshal.Write(buffer, in value);
Console.WriteLine(buffer[0] + " " + MemoryMarshal.Read<int>(buffer[4..]));
