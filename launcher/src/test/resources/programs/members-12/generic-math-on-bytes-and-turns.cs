using System.Numerics;

foreach (double turn in new[] { 0, 0.5, 1, -1, 1.5, 2, -0.5, 0.125, 2.3, -0.9 })
{
    Console.WriteLine($"{double.SinPi(turn):G12} {double.CosPi(turn):G12} {double.TanPi(turn):G12}");
}
Console.WriteLine($"{double.AtanPi(1)} {float.AcosPi(0)} {double.Atan2Pi(1, -1)} {double.ILogB(1024)}");
Console.WriteLine($"{Bytes(258)} {Bytes((short)-2)} {Bytes((Int128)5)} {Bytes(new BigInteger(-300))}");
Console.WriteLine($"{Read<int>([0xFF, 0xFE], false)} {Read<int>([0xFF, 0xFE], true)} {Read<byte>([1, 0], true)} {Read<uint>([0x80], false)}");

static string Bytes<T>(T value) where T : IBinaryInteger<T>
{
    byte[] big = new byte[value.GetByteCount()], little = new byte[big.Length];
    return $"{value.WriteBigEndian(big)}/{value.WriteLittleEndian(little)}:{Convert.ToHexString(big)}:{Convert.ToHexString(little)}";
}

static string Read<T>(byte[] bytes, bool isUnsigned) where T : IBinaryInteger<T> =>
    T.TryReadBigEndian(bytes, isUnsigned, out T value) ? $"{value}/{T.ReadLittleEndian(bytes, isUnsigned)}" : "no";
