namespace System
{
    public static class BitConverter
    {
        public static readonly bool IsLittleEndian = true;

        public static extern long DoubleToInt64Bits(double value);
        public static extern double Int64BitsToDouble(long value);
        public static extern int SingleToInt32Bits(float value);
        public static extern float Int32BitsToSingle(int value);

        public static byte[] GetBytes(bool value) => Split(value ? 1 : 0, 1);
        public static byte[] GetBytes(char value) => Split(value, 2);
        public static byte[] GetBytes(short value) => Split(value, 2);
        public static byte[] GetBytes(ushort value) => Split(value, 2);
        public static byte[] GetBytes(int value) => Split(value, 4);
        public static byte[] GetBytes(uint value) => Split(value, 4);
        public static byte[] GetBytes(long value) => Split(value, 8);
        public static byte[] GetBytes(ulong value) => Split((long)value, 8);
        public static byte[] GetBytes(float value) => GetBytes(SingleToInt32Bits(value));
        public static byte[] GetBytes(double value) => GetBytes(DoubleToInt64Bits(value));

        public static bool ToBoolean(byte[] value, int startIndex = 0) => Join(value, startIndex, 1) != 0;
        public static char ToChar(byte[] value, int startIndex = 0) => (char)Join(value, startIndex, 2);
        public static short ToInt16(byte[] value, int startIndex = 0) => (short)Join(value, startIndex, 2);
        public static ushort ToUInt16(byte[] value, int startIndex = 0) => (ushort)Join(value, startIndex, 2);
        public static int ToInt32(byte[] value, int startIndex = 0) => (int)Join(value, startIndex, 4);
        public static uint ToUInt32(byte[] value, int startIndex = 0) => (uint)Join(value, startIndex, 4);
        public static long ToInt64(byte[] value, int startIndex = 0) => Join(value, startIndex, 8);
        public static ulong ToUInt64(byte[] value, int startIndex = 0) => (ulong)Join(value, startIndex, 8);
        public static float ToSingle(byte[] value, int startIndex = 0) => Int32BitsToSingle(ToInt32(value, startIndex));

        public static double ToDouble(byte[] value, int startIndex = 0) =>
            Int64BitsToDouble(ToInt64(value, startIndex));

        public static int ToInt32(ReadOnlySpan<byte> value) => ToInt32(value.ToArray());
        public static long ToInt64(ReadOnlySpan<byte> value) => ToInt64(value.ToArray());

        public static string ToString(byte[] value, int startIndex = 0) =>
            ToString(value, startIndex, value.Length - startIndex);

        public static string ToString(byte[] value, int startIndex, int length) =>
            string.Join("-", Array.ConvertAll(value.AsSpan(startIndex, length).ToArray(), b => b.ToString("X2")));

        private static byte[] Split(long bits, int count)
        {
            var bytes = new byte[count];
            for (int i = 0; i < count; i++) bytes[i] = (byte)(bits >> 8 * i);
            return bytes;
        }

        private static long Join(byte[] value, int startIndex, int count)
        {
            Require.NotNull(value, "value");
            if ((uint)startIndex >= (uint)value.Length) throw Require.BadIndex("startIndex");
            if (startIndex > value.Length - count) throw Items.DestinationTooShort("value");
            long bits = 0;
            for (int i = count - 1; i >= 0; i--) bits = bits << 8 | value[startIndex + i];
            return bits;
        }
    }
}

namespace System.Numerics
{
    public static class BitOperations
    {
        public static extern int PopCount(ulong value);
        public static extern int LeadingZeroCount(ulong value);
        public static extern int TrailingZeroCount(ulong value);

        public static int PopCount(uint value) => PopCount((ulong)value);
        public static int LeadingZeroCount(uint value) => LeadingZeroCount((ulong)value) - 32;
        public static int TrailingZeroCount(long value) => TrailingZeroCount((ulong)value);
        public static int TrailingZeroCount(uint value) => TrailingZeroCount(value | 1UL << 32);
        public static int TrailingZeroCount(int value) => TrailingZeroCount((uint)value);
        public static int Log2(ulong value) => 63 - LeadingZeroCount(value | 1);
        public static bool IsPow2(long value) => value > 0 && (value & value - 1) == 0;
        public static uint RotateLeft(uint value, int offset) => value << offset | value >> -offset;
        public static ulong RotateLeft(ulong value, int offset) => value << offset | value >> -offset;
        public static uint RotateRight(uint value, int offset) => RotateLeft(value, -offset);
        public static ulong RotateRight(ulong value, int offset) => RotateLeft(value, -offset);
    }
}
