namespace System;

// Narrow types reach the overloads for wide ones implicitly; the rest are here for use as method groups.
public static class Convert
{
    public static bool ToBoolean(int value) => ToBoolean((long)value);
    public static bool ToBoolean(long value) => value != 0;
    public static bool ToBoolean(ulong value) => value != 0;
    public static bool ToBoolean(double value) => value != 0;
    public static bool ToBoolean(decimal value) => value != 0;
    public static bool ToBoolean(string value) => value != null && bool.Parse(value);
    public static bool ToBoolean(string value, IFormatProvider provider) => ToBoolean(value);

    public static bool ToBoolean(object value) => value == null ? default(bool) : (bool)ChangeType(value, typeof(bool));
    public static bool ToBoolean(object value, IFormatProvider provider) => ToBoolean(value);

    public static char ToChar(int value) => ToChar((long)value);
    public static char ToChar(byte value) => ToChar((long)value);
    public static char ToChar(long value) => (char)Conversions.Within(value, 0, char.MaxValue, "a character");
    public static char ToChar(ulong value) => ToChar((long)Math.Min(value, (ulong)long.MaxValue));
    public static char ToChar(string value) => char.Parse(Strings.Value(value));

    public static char ToChar(object value) => value == null ? default(char) : (char)ChangeType(value, typeof(char));
    public static char ToChar(object value, IFormatProvider provider) => ToChar(value);

    public static sbyte ToSByte(int value) => ToSByte((long)value);

    public static sbyte ToSByte(long value) =>
        (sbyte)Conversions.Within(value, sbyte.MinValue, sbyte.MaxValue, "a signed byte");

    public static sbyte ToSByte(ulong value) => ToSByte((long)Math.Min(value, (ulong)long.MaxValue));
    public static sbyte ToSByte(double value) => ToSByte(Conversions.Nearest(value));
    public static sbyte ToSByte(decimal value) => ToSByte((double)Math.Round(value));

    public static sbyte ToSByte(string value) => value == null ? (sbyte)0 : sbyte.Parse(value);
    public static sbyte ToSByte(string value, IFormatProvider provider) => ToSByte(value);

    public static sbyte ToSByte(string value, int fromBase) =>
        fromBase == 10 ? ToSByte(value) : (sbyte)Conversions.FromBase(value, fromBase, byte.MaxValue, "a signed byte");

    public static sbyte ToSByte(object value) =>
        value == null ? default(sbyte) : (sbyte)ChangeType(value, typeof(sbyte));

    public static sbyte ToSByte(object value, IFormatProvider provider) => ToSByte(value);

    public static byte ToByte(int value) => ToByte((long)value);
    public static byte ToByte(char value) => ToByte((long)value);
    public static byte ToByte(long value) => (byte)Conversions.Within(value, 0, byte.MaxValue, "an unsigned byte");
    public static byte ToByte(ulong value) => ToByte((long)Math.Min(value, (ulong)long.MaxValue));
    public static byte ToByte(double value) => ToByte(Conversions.Nearest(value));
    public static byte ToByte(decimal value) => ToByte((double)Math.Round(value));

    public static byte ToByte(string value) => value == null ? (byte)0 : byte.Parse(value);
    public static byte ToByte(string value, IFormatProvider provider) => ToByte(value);

    public static byte ToByte(string value, int fromBase) =>
        fromBase == 10 ? ToByte(value) : (byte)Conversions.FromBase(value, fromBase, byte.MaxValue, "an unsigned byte");

    public static byte ToByte(object value) => value == null ? default(byte) : (byte)ChangeType(value, typeof(byte));
    public static byte ToByte(object value, IFormatProvider provider) => ToByte(value);

    public static short ToInt16(int value) => ToInt16((long)value);

    public static short ToInt16(long value) =>
        (short)Conversions.Within(value, short.MinValue, short.MaxValue, "an Int16");

    public static short ToInt16(ulong value) => ToInt16((long)Math.Min(value, (ulong)long.MaxValue));
    public static short ToInt16(double value) => ToInt16(Conversions.Nearest(value));
    public static short ToInt16(decimal value) => ToInt16((double)Math.Round(value));

    public static short ToInt16(string value) => value == null ? (short)0 : short.Parse(value);
    public static short ToInt16(string value, IFormatProvider provider) => ToInt16(value);

    public static short ToInt16(string value, int fromBase) =>
        fromBase == 10 ? ToInt16(value) : (short)Conversions.FromBase(value, fromBase, ushort.MaxValue, "an Int16");

    public static short ToInt16(object value) =>
        value == null ? default(short) : (short)ChangeType(value, typeof(short));

    public static short ToInt16(object value, IFormatProvider provider) => ToInt16(value);

    public static ushort ToUInt16(int value) => ToUInt16((long)value);
    public static ushort ToUInt16(long value) => (ushort)Conversions.Within(value, 0, ushort.MaxValue, "a UInt16");
    public static ushort ToUInt16(ulong value) => ToUInt16((long)Math.Min(value, (ulong)long.MaxValue));
    public static ushort ToUInt16(double value) => ToUInt16(Conversions.Nearest(value));
    public static ushort ToUInt16(decimal value) => ToUInt16((double)Math.Round(value));

    public static ushort ToUInt16(string value) => value == null ? (ushort)0 : ushort.Parse(value);
    public static ushort ToUInt16(string value, IFormatProvider provider) => ToUInt16(value);

    public static ushort ToUInt16(string value, int fromBase) =>
        fromBase == 10 ? ToUInt16(value) : (ushort)Conversions.FromBase(value, fromBase, ushort.MaxValue, "a UInt16");

    public static ushort ToUInt16(object value) =>
        value == null ? default(ushort) : (ushort)ChangeType(value, typeof(ushort));

    public static ushort ToUInt16(object value, IFormatProvider provider) => ToUInt16(value);

    public static int ToInt32(int value) => ToInt32((long)value);
    public static int ToInt32(char value) => ToInt32((long)value);
    public static int ToInt32(byte value) => ToInt32((long)value);
    public static int ToInt32(long value) => (int)Conversions.Within(value, int.MinValue, int.MaxValue, "an Int32");
    public static int ToInt32(ulong value) => ToInt32((long)Math.Min(value, (ulong)long.MaxValue));
    public static int ToInt32(double value) => ToInt32(Conversions.Nearest(value));
    public static int ToInt32(decimal value) => ToInt32((double)Math.Round(value));

    public static int ToInt32(string value) => value == null ? (int)0 : int.Parse(value);
    public static int ToInt32(string value, IFormatProvider provider) => ToInt32(value);

    public static int ToInt32(string value, int fromBase) =>
        fromBase == 10 ? ToInt32(value) : (int)Conversions.FromBase(value, fromBase, uint.MaxValue, "an Int32");

    public static int ToInt32(object value) => value == null ? default(int) : (int)ChangeType(value, typeof(int));
    public static int ToInt32(object value, IFormatProvider provider) => ToInt32(value);

    public static uint ToUInt32(int value) => ToUInt32((long)value);
    public static uint ToUInt32(long value) => (uint)Conversions.Within(value, 0, uint.MaxValue, "a UInt32");
    public static uint ToUInt32(ulong value) => ToUInt32((long)Math.Min(value, (ulong)long.MaxValue));
    public static uint ToUInt32(double value) => ToUInt32(Conversions.Nearest(value));
    public static uint ToUInt32(decimal value) => ToUInt32((double)Math.Round(value));

    public static uint ToUInt32(string value) => value == null ? (uint)0 : uint.Parse(value);
    public static uint ToUInt32(string value, IFormatProvider provider) => ToUInt32(value);

    public static uint ToUInt32(string value, int fromBase) =>
        fromBase == 10 ? ToUInt32(value) : (uint)Conversions.FromBase(value, fromBase, uint.MaxValue, "a UInt32");

    public static uint ToUInt32(object value) => value == null ? default(uint) : (uint)ChangeType(value, typeof(uint));
    public static uint ToUInt32(object value, IFormatProvider provider) => ToUInt32(value);

    public static long ToInt64(int value) => ToInt64((long)value);
    public static long ToInt64(long value) => value;

    public static long ToInt64(ulong value) =>
        value <= long.MaxValue ? (long)value : throw Require.Overflow("an Int64");

    public static long ToInt64(double value) => checked((long)Math.Round(value));
    public static long ToInt64(decimal value) => (long)Math.Round(value);

    public static long ToInt64(string value) => value == null ? (long)0 : long.Parse(value);
    public static long ToInt64(string value, IFormatProvider provider) => ToInt64(value);

    public static long ToInt64(string value, int fromBase) =>
        fromBase == 10 ? ToInt64(value) : (long)Conversions.FromBase(value, fromBase, ulong.MaxValue, "an Int64");

    public static long ToInt64(object value) => value == null ? default(long) : (long)ChangeType(value, typeof(long));
    public static long ToInt64(object value, IFormatProvider provider) => ToInt64(value);

    public static ulong ToUInt64(int value) => ToUInt64((long)value);
    public static ulong ToUInt64(long value) => value >= 0 ? (ulong)value : throw Require.Overflow("a UInt64");
    public static ulong ToUInt64(ulong value) => value;
    public static ulong ToUInt64(double value) => checked((ulong)Math.Round(value));
    public static ulong ToUInt64(decimal value) => (ulong)Math.Round(value);

    public static ulong ToUInt64(string value) => value == null ? (ulong)0 : ulong.Parse(value);
    public static ulong ToUInt64(string value, IFormatProvider provider) => ToUInt64(value);

    public static ulong ToUInt64(string value, int fromBase) =>
        fromBase == 10 ? ToUInt64(value) : (ulong)Conversions.FromBase(value, fromBase, ulong.MaxValue, "a UInt64");

    public static ulong ToUInt64(object value) =>
        value == null ? default(ulong) : (ulong)ChangeType(value, typeof(ulong));

    public static ulong ToUInt64(object value, IFormatProvider provider) => ToUInt64(value);

    public static float ToSingle(int value) => ToSingle((long)value);
    public static float ToSingle(long value) => (float)value;
    public static float ToSingle(ulong value) => (float)value;
    public static float ToSingle(float value) => value;
    public static float ToSingle(double value) => (float)value;
    public static float ToSingle(decimal value) => (float)value;
    public static float ToSingle(char value) => throw Conversions.Invalid(value, typeof(float));

    public static float ToSingle(string value) => value == null ? 0 : float.Parse(value);
    public static float ToSingle(string value, IFormatProvider provider) => ToSingle(value);

    public static float ToSingle(object value) =>
        value == null ? default(float) : (float)ChangeType(value, typeof(float));

    public static float ToSingle(object value, IFormatProvider provider) => ToSingle(value);

    public static double ToDouble(int value) => ToDouble((long)value);
    public static double ToDouble(long value) => (double)value;
    public static double ToDouble(ulong value) => (double)value;
    public static double ToDouble(float value) => (double)value;
    public static double ToDouble(double value) => value;
    public static double ToDouble(decimal value) => (double)value;
    public static double ToDouble(char value) => throw Conversions.Invalid(value, typeof(double));

    public static double ToDouble(string value) => value == null ? 0 : double.Parse(value);
    public static double ToDouble(string value, IFormatProvider provider) => ToDouble(value);

    public static double ToDouble(object value) =>
        value == null ? default(double) : (double)ChangeType(value, typeof(double));

    public static double ToDouble(object value, IFormatProvider provider) => ToDouble(value);

    public static decimal ToDecimal(int value) => ToDecimal((long)value);
    public static decimal ToDecimal(long value) => (decimal)value;
    public static decimal ToDecimal(ulong value) => (decimal)value;
    public static decimal ToDecimal(float value) => (decimal)value;
    public static decimal ToDecimal(double value) => (decimal)value;
    public static decimal ToDecimal(decimal value) => value;
    public static decimal ToDecimal(char value) => throw Conversions.Invalid(value, typeof(decimal));

    public static decimal ToDecimal(string value) => value == null ? 0 : decimal.Parse(value);
    public static decimal ToDecimal(string value, IFormatProvider provider) => ToDecimal(value);

    public static decimal ToDecimal(object value) =>
        value == null ? default(decimal) : (decimal)ChangeType(value, typeof(decimal));

    public static decimal ToDecimal(object value, IFormatProvider provider) => ToDecimal(value);

    public static DateTime ToDateTime(object value) =>
        value == null ? DateTime.MinValue : (DateTime)ChangeType(value, typeof(DateTime));

    public static DateTime ToDateTime(object value, IFormatProvider provider) => ToDateTime(value);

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
        CompositeFormat.Value(value, null, provider);

    public static string ToString(byte value, int toBase) => Conversions.ToBase(value, 8, toBase);
    public static string ToString(short value, int toBase) => Conversions.ToBase(value, 16, toBase);
    public static string ToString(int value, int toBase) => Conversions.ToBase(value, 32, toBase);
    public static string ToString(long value, int toBase) => Conversions.ToBase(value, 64, toBase);

    public static string ToHexString(byte[] inArray) => BitConverter.ToString(inArray).Replace("-", "");

    public static byte[] FromHexString(string s) => s.Chunk(2).Select(pair => ToByte(new string(pair), 16)).ToArray();

    public static string ToBase64String(byte[] inArray) =>
        Base64.Encode(inArray ?? throw new ArgumentNullException("inArray"));

    public static string ToBase64String(byte[] inArray, int offset, int length) =>
        ToBase64String(Array.Slice(inArray, offset, length));

    public static byte[] FromBase64String(string s) => Base64.Decode(s ?? throw new ArgumentNullException("s"));

    public static TypeCode GetTypeCode(object value) => Type.GetTypeCode(value?.GetType());

    public static object ChangeType(object value, Type conversionType, IFormatProvider provider = null) =>
        Conversions.Change(value, conversionType);

    public static object ChangeType(object value, TypeCode typeCode) =>
        Conversions.Change(value, Conversions.TypeOf(typeCode));
}
