namespace System;

// Arrays of primitives as little-endian bytes.
public static class Buffer
{
    public static int ByteLength(Array array) => Arrays.Checked(array).Length * Width(array, "array");

    public static void BlockCopy(Array src, int srcOffset, Array dst, int dstOffset, int count)
    {
        int width = Width(src, "src");
        Width(dst, "dst");
        Require.Range(srcOffset, count, ByteLength(src));
        Require.Range(dstOffset, count, ByteLength(dst));
        if (src.GetType() == dst.GetType() && (srcOffset | dstOffset | count) % width == 0)
        {
            Array.Copy(src, srcOffset / width, dst, dstOffset / width, count / width);
            return;
        }
        var bytes = new byte[count];
        for (int i = 0; i < count; i++) bytes[i] = GetByte(src, srcOffset + i);
        for (int i = 0; i < count; i++) SetByte(dst, dstOffset + i, bytes[i]);
    }

    public static byte GetByte(Array array, int index)
    {
        if ((uint)index >= (uint)ByteLength(array)) throw new ArgumentOutOfRangeException("index");
        int width = Width(array, "array");
        return (byte)(Bits(array.Load(index / width)) >> index % width * 8);
    }

    public static void SetByte(Array array, int index, byte value)
    {
        ulong change = (ulong)(GetByte(array, index) ^ value);
        int width = Width(array, "array");
        object old = array.Load(index / width);
        array.Store(index / width, WithBits(old, Bits(old) ^ change << index % width * 8));
    }

    private static ulong Bits(object element) => element switch
    {
        bool truth => truth ? 1UL : 0,
        float single => (ulong)BitConverter.SingleToInt32Bits(single),
        double real => (ulong)BitConverter.DoubleToInt64Bits(real),
        _ => Enum.BitsOf(element)
    };

    private static object WithBits(object element, ulong bits) => element switch
    {
        bool => bits != 0,
        float => BitConverter.Int32BitsToSingle((int)bits),
        double => BitConverter.Int64BitsToDouble((long)bits),
        _ => EnumMembers.BoxAs(element.GetType().Handle, bits)
    };

    private static int Width(Array array, string name)
    {
        Require.NotNull(array, name);
        return Type.GetTypeCode(array.GetType().GetElementType()) switch
        {
            TypeCode.Boolean or TypeCode.SByte or TypeCode.Byte => 1,
            TypeCode.Char or TypeCode.Int16 or TypeCode.UInt16 => 2,
            TypeCode.Int32 or TypeCode.UInt32 or TypeCode.Single => 4,
            TypeCode.Int64 or TypeCode.UInt64 or TypeCode.Double => 8,
            _ => throw new ArgumentException("Object must be an array of primitives.", name)
        };
    }
}
