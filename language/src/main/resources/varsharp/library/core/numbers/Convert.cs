namespace System;

// Narrow types reach the overloads for wide ones implicitly; the rest are here for use as method groups.
public static class Convert
{
    public static bool ToBoolean(int value) => ToBoolean((long)value);
    public static bool ToBoolean(char value) => throw Conversions.Invalid(value, typeof(bool));
    public static bool ToBoolean(long value) => value != 0;
    public static bool ToBoolean(ulong value) => value != 0;
    public static bool ToBoolean(double value) => value != 0;
    public static bool ToBoolean(decimal value) => value != 0;
    public static bool ToBoolean(string value) => value != null && bool.Parse(value);
    public static bool ToBoolean(string value, IFormatProvider provider) => ToBoolean(value);

    public static bool ToBoolean(object value) => ToBoolean(value, null);
    public static bool ToBoolean(object value, IFormatProvider provider) => Conversions.To<bool>(value, provider);

    public static char ToChar(int value) => ToChar((long)value);
    public static char ToChar(byte value) => ToChar((long)value);
    public static char ToChar(long value) => (char)Conversions.Within(value, 0, char.MaxValue, "a character");
    public static char ToChar(ulong value) => ToChar((long)Math.Min(value, (ulong)long.MaxValue));
    public static char ToChar(string value) => char.Parse(Strings.Value(value));

    public static char ToChar(object value) => ToChar(value, null);
    public static char ToChar(object value, IFormatProvider provider) => Conversions.To<char>(value, provider);

    public static sbyte ToSByte(int value) => ToSByte((long)value);

    public static sbyte ToSByte(long value) =>
        (sbyte)Conversions.Within(value, sbyte.MinValue, sbyte.MaxValue, "a signed byte");

    public static sbyte ToSByte(ulong value) => ToSByte((long)Math.Min(value, (ulong)long.MaxValue));
    public static sbyte ToSByte(double value) => ToSByte(Conversions.Nearest(value));
    public static sbyte ToSByte(decimal value) => ToSByte((double)Math.Round(value));

    public static sbyte ToSByte(string value) => ToSByte(value, null);

    public static sbyte ToSByte(string value, IFormatProvider provider) =>
        value == null ? default : sbyte.Parse(value, provider);

    public static sbyte ToSByte(string value, int fromBase) =>
        (sbyte)Conversions.FromBase(value, fromBase, sbyte.MinValue, byte.MaxValue, "a signed byte");

    public static sbyte ToSByte(object value) => ToSByte(value, null);
    public static sbyte ToSByte(object value, IFormatProvider provider) => Conversions.To<sbyte>(value, provider);

    public static byte ToByte(int value) => ToByte((long)value);
    public static byte ToByte(char value) => ToByte((long)value);
    public static byte ToByte(long value) => (byte)Conversions.Within(value, 0, byte.MaxValue, "an unsigned byte");
    public static byte ToByte(ulong value) => ToByte((long)Math.Min(value, (ulong)long.MaxValue));
    public static byte ToByte(double value) => ToByte(Conversions.Nearest(value));
    public static byte ToByte(decimal value) => ToByte((double)Math.Round(value));

    public static byte ToByte(string value) => ToByte(value, null);

    public static byte ToByte(string value, IFormatProvider provider) =>
        value == null ? default : byte.Parse(value, provider);

    public static byte ToByte(string value, int fromBase) =>
        (byte)Conversions.FromBase(value, fromBase, byte.MinValue, byte.MaxValue, "an unsigned byte");

    public static byte ToByte(object value) => ToByte(value, null);
    public static byte ToByte(object value, IFormatProvider provider) => Conversions.To<byte>(value, provider);

    public static short ToInt16(int value) => ToInt16((long)value);

    public static short ToInt16(long value) =>
        (short)Conversions.Within(value, short.MinValue, short.MaxValue, "an Int16");

    public static short ToInt16(ulong value) => ToInt16((long)Math.Min(value, (ulong)long.MaxValue));
    public static short ToInt16(double value) => ToInt16(Conversions.Nearest(value));
    public static short ToInt16(decimal value) => ToInt16((double)Math.Round(value));

    public static short ToInt16(string value) => ToInt16(value, null);

    public static short ToInt16(string value, IFormatProvider provider) =>
        value == null ? default : short.Parse(value, provider);

    public static short ToInt16(string value, int fromBase) =>
        (short)Conversions.FromBase(value, fromBase, short.MinValue, ushort.MaxValue, "an Int16");

    public static short ToInt16(object value) => ToInt16(value, null);
    public static short ToInt16(object value, IFormatProvider provider) => Conversions.To<short>(value, provider);

    public static ushort ToUInt16(int value) => ToUInt16((long)value);
    public static ushort ToUInt16(long value) => (ushort)Conversions.Within(value, 0, ushort.MaxValue, "a UInt16");
    public static ushort ToUInt16(ulong value) => ToUInt16((long)Math.Min(value, (ulong)long.MaxValue));
    public static ushort ToUInt16(double value) => ToUInt16(Conversions.Nearest(value));
    public static ushort ToUInt16(decimal value) => ToUInt16((double)Math.Round(value));

    public static ushort ToUInt16(string value) => ToUInt16(value, null);

    public static ushort ToUInt16(string value, IFormatProvider provider) =>
        value == null ? default : ushort.Parse(value, provider);

    public static ushort ToUInt16(string value, int fromBase) =>
        (ushort)Conversions.FromBase(value, fromBase, ushort.MinValue, ushort.MaxValue, "a UInt16");

    public static ushort ToUInt16(object value) => ToUInt16(value, null);
    public static ushort ToUInt16(object value, IFormatProvider provider) => Conversions.To<ushort>(value, provider);

    public static int ToInt32(int value) => ToInt32((long)value);
    public static int ToInt32(char value) => ToInt32((long)value);
    public static int ToInt32(byte value) => ToInt32((long)value);
    public static int ToInt32(long value) => (int)Conversions.Within(value, int.MinValue, int.MaxValue, "an Int32");
    public static int ToInt32(ulong value) => ToInt32((long)Math.Min(value, (ulong)long.MaxValue));
    public static int ToInt32(double value) => ToInt32(Conversions.Nearest(value));
    public static int ToInt32(decimal value) => ToInt32((double)Math.Round(value));

    public static int ToInt32(string value) => ToInt32(value, null);

    public static int ToInt32(string value, IFormatProvider provider) =>
        value == null ? default : int.Parse(value, provider);

    public static int ToInt32(string value, int fromBase) =>
        (int)Conversions.FromBase(value, fromBase, int.MinValue, uint.MaxValue, "an Int32");

    public static int ToInt32(object value) => ToInt32(value, null);
    public static int ToInt32(object value, IFormatProvider provider) => Conversions.To<int>(value, provider);

    public static uint ToUInt32(int value) => ToUInt32((long)value);
    public static uint ToUInt32(long value) => (uint)Conversions.Within(value, 0, uint.MaxValue, "a UInt32");
    public static uint ToUInt32(ulong value) => ToUInt32((long)Math.Min(value, (ulong)long.MaxValue));
    public static uint ToUInt32(double value) => ToUInt32(Conversions.Nearest(value));
    public static uint ToUInt32(decimal value) => ToUInt32((double)Math.Round(value));

    public static uint ToUInt32(string value) => ToUInt32(value, null);

    public static uint ToUInt32(string value, IFormatProvider provider) =>
        value == null ? default : uint.Parse(value, provider);

    public static uint ToUInt32(string value, int fromBase) =>
        (uint)Conversions.FromBase(value, fromBase, uint.MinValue, uint.MaxValue, "a UInt32");

    public static uint ToUInt32(object value) => ToUInt32(value, null);
    public static uint ToUInt32(object value, IFormatProvider provider) => Conversions.To<uint>(value, provider);

    public static long ToInt64(int value) => ToInt64((long)value);
    public static long ToInt64(long value) => value;

    public static long ToInt64(ulong value) =>
        value <= long.MaxValue ? (long)value : throw Require.Overflow("an Int64");

    public static long ToInt64(double value) => checked((long)Math.Round(value));
    public static long ToInt64(decimal value) => (long)Math.Round(value);

    public static long ToInt64(string value) => ToInt64(value, null);

    public static long ToInt64(string value, IFormatProvider provider) =>
        value == null ? default : long.Parse(value, provider);

    public static long ToInt64(string value, int fromBase) =>
        (long)Conversions.FromBase(value, fromBase, long.MinValue, ulong.MaxValue, "an Int64");

    public static long ToInt64(object value) => ToInt64(value, null);
    public static long ToInt64(object value, IFormatProvider provider) => Conversions.To<long>(value, provider);

    public static ulong ToUInt64(int value) => ToUInt64((long)value);
    public static ulong ToUInt64(long value) => value >= 0 ? (ulong)value : throw Require.Overflow("a UInt64");
    public static ulong ToUInt64(ulong value) => value;
    public static ulong ToUInt64(double value) => checked((ulong)Math.Round(value));
    public static ulong ToUInt64(decimal value) => (ulong)Math.Round(value);

    public static ulong ToUInt64(string value) => ToUInt64(value, null);

    public static ulong ToUInt64(string value, IFormatProvider provider) =>
        value == null ? default : ulong.Parse(value, provider);

    public static ulong ToUInt64(string value, int fromBase) =>
        (ulong)Conversions.FromBase(value, fromBase, 0, ulong.MaxValue, "a UInt64");

    public static ulong ToUInt64(object value) => ToUInt64(value, null);
    public static ulong ToUInt64(object value, IFormatProvider provider) => Conversions.To<ulong>(value, provider);

    public static float ToSingle(int value) => ToSingle((long)value);
    public static float ToSingle(long value) => (float)value;
    public static float ToSingle(ulong value) => (float)value;
    public static float ToSingle(float value) => value;
    public static float ToSingle(double value) => (float)value;
    public static float ToSingle(decimal value) => (float)value;
    public static float ToSingle(char value) => throw Conversions.Invalid(value, typeof(float));

    public static float ToSingle(string value) => ToSingle(value, null);

    public static float ToSingle(string value, IFormatProvider provider) =>
        value == null ? default : float.Parse(value, provider);

    public static float ToSingle(object value) => ToSingle(value, null);
    public static float ToSingle(object value, IFormatProvider provider) => Conversions.To<float>(value, provider);

    public static double ToDouble(int value) => ToDouble((long)value);
    public static double ToDouble(long value) => (double)value;
    public static double ToDouble(ulong value) => (double)value;
    public static double ToDouble(float value) => (double)value;
    public static double ToDouble(double value) => value;
    public static double ToDouble(decimal value) => (double)value;
    public static double ToDouble(char value) => throw Conversions.Invalid(value, typeof(double));

    public static double ToDouble(string value) => ToDouble(value, null);

    public static double ToDouble(string value, IFormatProvider provider) =>
        value == null ? default : double.Parse(value, provider);

    public static double ToDouble(object value) => ToDouble(value, null);
    public static double ToDouble(object value, IFormatProvider provider) => Conversions.To<double>(value, provider);

    public static decimal ToDecimal(int value) => ToDecimal((long)value);
    public static decimal ToDecimal(long value) => (decimal)value;
    public static decimal ToDecimal(ulong value) => (decimal)value;
    public static decimal ToDecimal(float value) => (decimal)value;
    public static decimal ToDecimal(double value) => (decimal)value;
    public static decimal ToDecimal(decimal value) => value;
    public static decimal ToDecimal(char value) => throw Conversions.Invalid(value, typeof(decimal));

    public static decimal ToDecimal(string value) => ToDecimal(value, null);

    public static decimal ToDecimal(string value, IFormatProvider provider) =>
        value == null ? default : decimal.Parse(value, provider);

    public static decimal ToDecimal(object value) => ToDecimal(value, null);
    public static decimal ToDecimal(object value, IFormatProvider provider) => Conversions.To<decimal>(value, provider);

    public static DateTime ToDateTime(string value) => ToDateTime(value, null);

    public static DateTime ToDateTime(string value, IFormatProvider provider) =>
        value == null ? default : DateTime.Parse(value, provider);

    public static DateTime ToDateTime(object value) => ToDateTime(value, null);

    public static DateTime ToDateTime(object value, IFormatProvider provider) =>
        Conversions.To<DateTime>(value, provider);

    public static string ToString(string value) => value;

    public static string ToString(char value) => value.ToString();
    public static string ToString(int value) => value.ToString();
    public static string ToString(uint value) => value.ToString();
    public static string ToString(long value) => value.ToString();
    public static string ToString(ulong value) => value.ToString();
    public static string ToString(float value) => value.ToString();
    public static string ToString(double value) => value.ToString();
    public static string ToString(decimal value) => value.ToString();
    public static string ToString(object value) => ToString(value, null);

    public static string ToString(object value, IFormatProvider provider) =>
        value is IConvertible convertible && Type.GetTypeCode(value.GetType()) == TypeCode.Object
            ? convertible.ToString(provider)
            : CompositeFormat.Value(value, null, provider);

    public static string ToString(string value, IFormatProvider provider) => value;

    public static string ToString(byte value, int toBase) => Conversions.ToBase(value, 8, toBase);
    public static string ToString(short value, int toBase) => Conversions.ToBase(value, 16, toBase);
    public static string ToString(int value, int toBase) => Conversions.ToBase(value, 32, toBase);
    public static string ToString(long value, int toBase) => Conversions.ToBase(value, 64, toBase);

    public static string ToHexString(byte[] inArray) => BinaryText.ToHex(Given(inArray));
    public static string ToHexString(ReadOnlySpan<byte> bytes) => BinaryText.ToHex(bytes.ToArray());
    public static string ToHexStringLower(byte[] inArray) => ToHexString(inArray).ToLowerInvariant();
    public static string ToHexStringLower(ReadOnlySpan<byte> bytes) => ToHexString(bytes).ToLowerInvariant();
    public static byte[] FromHexString(string s) => BinaryText.FromHex(Parsing.Given(s));
    public static byte[] FromHexString(ReadOnlySpan<char> chars) => BinaryText.FromHex(chars.ToString());

    public static string ToHexString(byte[] inArray, int offset, int length) =>
        ToHexString(BinaryText.Stretch(Given(inArray), offset, length));

    public static string ToHexStringLower(byte[] inArray, int offset, int length) =>
        ToHexString(inArray, offset, length).ToLowerInvariant();

    public static string ToBase64String(byte[] inArray) => ToBase64String(inArray, Base64FormattingOptions.None);

    public static string ToBase64String(byte[] inArray, Base64FormattingOptions options) =>
        BinaryText.ToBase64(Given(inArray), options);

    public static string ToBase64String(ReadOnlySpan<byte> bytes, Base64FormattingOptions options = 0) =>
        BinaryText.ToBase64(bytes.ToArray(), options);

    public static string ToBase64String(byte[] inArray, int offset, int length, Base64FormattingOptions options = 0) =>
        ToBase64String(BinaryText.Stretch(Given(inArray), offset, length), options);

    public static byte[] FromBase64String(string s) =>
        BinaryText.FromBase64(Parsing.Given(s)) ?? throw new FormatException(
            "The input is not a valid Base-64 string as it contains a non-base 64 character, more than two padding "
            + "characters, or an illegal character among the padding characters.");

    public static bool TryFromBase64String(string s, Span<byte> bytes, out int bytesWritten)
    {
        byte[] decoded = BinaryText.FromBase64(Parsing.Given(s));
        bool fits = decoded != null && decoded.AsSpan().TryCopyTo(bytes);
        bytesWritten = fits ? decoded.Length : 0;
        return fits;
    }

    private static byte[] Given(byte[] inArray) => inArray ?? throw new ArgumentNullException("inArray");

    public static TypeCode GetTypeCode(object value) => Type.GetTypeCode(value?.GetType());

    public static object ChangeType(object value, Type conversionType, IFormatProvider provider = null) =>
        Conversions.Change(value, conversionType ?? throw new ArgumentNullException("conversionType"), provider);

    public static object ChangeType(object value, TypeCode typeCode, IFormatProvider provider = null) =>
        Conversions.Change(value, Conversions.TypeOf(typeCode), provider);
}
