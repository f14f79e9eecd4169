namespace System.Numerics;

// The range of one of the library's number types.
internal static class NumberKind<T>
{
    public static bool IsKnown => default(T) is BigInteger or Complex or Half or Int128 or UInt128 or nint or nuint;

    // In bits; zero for what is not an integer of a fixed size.
    public static int Width => default(T) switch
    {
        sbyte or byte => 8,
        short or ushort or char => 16,
        int or uint => 32,
        long or ulong or nint or nuint => 64,
        Int128 or UInt128 => 128,
        _ => 0,
    };

    public static T Least => Limit(false);
    public static T Greatest => Limit(true);

    private static T Limit(bool greatest) => (T)(default(T) switch
    {
        sbyte => (object)(greatest ? sbyte.MaxValue : sbyte.MinValue),
        byte => greatest ? byte.MaxValue : byte.MinValue,
        short => greatest ? short.MaxValue : short.MinValue,
        ushort => greatest ? ushort.MaxValue : ushort.MinValue,
        char => greatest ? char.MaxValue : char.MinValue,
        int => greatest ? int.MaxValue : int.MinValue,
        uint => greatest ? uint.MaxValue : uint.MinValue,
        long => greatest ? long.MaxValue : long.MinValue,
        ulong => greatest ? ulong.MaxValue : ulong.MinValue,
        Half => greatest ? Half.MaxValue : Half.MinValue,
        float => greatest ? float.MaxValue : float.MinValue,
        double => greatest ? double.MaxValue : double.MinValue,
        decimal => greatest ? decimal.MaxValue : decimal.MinValue,
        nint => greatest ? nint.MaxValue : nint.MinValue,
        nuint => greatest ? nuint.MaxValue : nuint.MinValue,
        Int128 => greatest ? Int128.MaxValue : Int128.MinValue,
        _ => greatest ? UInt128.MaxValue : UInt128.MinValue,
    });
}
