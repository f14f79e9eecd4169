namespace System;

// The work behind Convert.
internal static class Conversions
{
    public static long Within(long value, long min, long max, string type) =>
        value >= min && value <= max ? value : throw Require.Overflow(type);

    // Values that no 32-bit type holds stay out of range, NaN among them.
    public static long Nearest(double value) => Math.Abs(value) < 1e18 ? (long)Math.Round(value) : long.MaxValue;

    public static ulong FromBase(string text, int radix, ulong limit, string type)
    {
        CheckBase(radix);
        if (text == null) return 0;
        if (text == "") throw Require.BadIndex("index");
        if (text[0] == '-') throw new ArgumentException("String cannot contain a minus sign if the base is not 10.");
        int start = text[0] == '+' ? 1 : 0;
        if (radix == 16 && text.ToLower().HasAt("0x", start)) start += 2;
        int end = start;
        while (end < text.Length && Parsing.DigitValue(text[end]) < radix) end++;
        if (end == start) throw new FormatException("Could not find any recognizable digits.");
        if (end < text.Length)
        {
            throw new FormatException("Additional non-parsable characters are at the end of the string.");
        }
        ulong value;
        return Parsing.TryMagnitude(text, start, radix, limit, out value) ? value : throw Require.Overflow(type);
    }

    public static string ToBase(long value, int bits, int radix)
    {
        CheckBase(radix);
        if (radix != 8) return Number.Format(value, bits, radix == 2 ? "b" : radix == 16 ? "x" : "d");
        ulong rest = (ulong)value & ulong.MaxValue >> 64 - bits;
        string digits = "";
        do digits = rest % 8 + digits; while ((rest /= 8) > 0);
        return digits;
    }

    private static void CheckBase(int radix)
    {
        if (radix != 2 && radix != 8 && radix != 10 && radix != 16) throw new ArgumentException("Invalid Base.");
    }

    public static Exception Invalid(object value, Type target) =>
        new InvalidCastException("Invalid cast from '" + value.GetType().Name + "' to '" + target.Name + "'.");

    public static Type TypeOf(TypeCode code)
    {
        Type[] types =
        {
            typeof(bool), typeof(char), typeof(sbyte), typeof(byte), typeof(short), typeof(ushort), typeof(int),
            typeof(uint), typeof(long), typeof(ulong), typeof(float), typeof(double), typeof(decimal),
            typeof(DateTime), typeof(string)
        };
        return Array.Find(types, type => Type.GetTypeCode(type) == code) ?? typeof(object);
    }

    public static object Change(object value, Type target)
    {
        if (value == null && target.IsValueType)
        {
            throw new InvalidCastException("Null object cannot be converted to a value type.");
        }
        if (value == null || value.GetType() == target || target == typeof(object)) return value;
        var convertible = (IConvertible)value;
        TypeCode from = Type.GetTypeCode(value.GetType());
        TypeCode to = Type.GetTypeCode(target);
        if (from == TypeCode.Object) return convertible.ToType(target, null);
        if (to == TypeCode.String) return value.ToString();
        if (to == TypeCode.Object || target.IsEnum)
        {
            throw new InvalidCastException("Invalid cast from '" + value.GetType() + "' to '" + target + "'.");
        }
        if (value is Enum) return Change(((Enum)value).Number, target);
        if (from == TypeCode.String) return FromText((string)value, to);
        bool charAndNonInteger = from == TypeCode.Char ? !IsInteger(to) : to == TypeCode.Char && !IsInteger(from);
        if (charAndNonInteger || from == TypeCode.DateTime || to == TypeCode.DateTime) throw Invalid(value, target);
        if (from == TypeCode.Single)
        {
            return to == TypeCode.Decimal ? (decimal)(float)value : FromDouble((float)value, to);
        }
        return from == TypeCode.Double ? FromDouble((double)value, to) : FromExact(Exact(value, from), to);
    }

    private static bool IsInteger(TypeCode code) => code >= TypeCode.SByte && code <= TypeCode.UInt64;

    private static decimal Exact(object value, TypeCode code)
    {
        if (code == TypeCode.Boolean) return (bool)value ? 1 : 0;
        if (code == TypeCode.Decimal) return (decimal)value;
        return code == TypeCode.UInt64 ? (decimal)(ulong)value : (long)Enum.BitsOf(value);
    }

    private static object FromText(string value, TypeCode to)
    {
        switch (to)
        {
            case TypeCode.Boolean: return Convert.ToBoolean(value);
            case TypeCode.Char: return Convert.ToChar(value);
            case TypeCode.SByte: return Convert.ToSByte(value);
            case TypeCode.Byte: return Convert.ToByte(value);
            case TypeCode.Int16: return Convert.ToInt16(value);
            case TypeCode.UInt16: return Convert.ToUInt16(value);
            case TypeCode.Int32: return Convert.ToInt32(value);
            case TypeCode.UInt32: return Convert.ToUInt32(value);
            case TypeCode.Int64: return Convert.ToInt64(value);
            case TypeCode.UInt64: return Convert.ToUInt64(value);
            case TypeCode.Single: return Convert.ToSingle(value);
            case TypeCode.Double: return Convert.ToDouble(value);
            case TypeCode.DateTime: return DateTime.Parse(value);
            default: return Convert.ToDecimal(value);
        }
    }

    private static object FromDouble(double value, TypeCode to)
    {
        switch (to)
        {
            case TypeCode.Boolean: return Convert.ToBoolean(value);
            case TypeCode.SByte: return Convert.ToSByte(value);
            case TypeCode.Byte: return Convert.ToByte(value);
            case TypeCode.Int16: return Convert.ToInt16(value);
            case TypeCode.UInt16: return Convert.ToUInt16(value);
            case TypeCode.Int32: return Convert.ToInt32(value);
            case TypeCode.UInt32: return Convert.ToUInt32(value);
            case TypeCode.Int64: return Convert.ToInt64(value);
            case TypeCode.UInt64: return Convert.ToUInt64(value);
            case TypeCode.Single: return Convert.ToSingle(value);
            case TypeCode.Double: return Convert.ToDouble(value);
            default: return Convert.ToDecimal(value);
        }
    }

    private static object FromExact(decimal value, TypeCode to)
    {
        switch (to)
        {
            case TypeCode.Boolean: return Convert.ToBoolean(value);
            case TypeCode.Char: return Convert.ToChar((long)Math.Min(value, int.MaxValue));
            case TypeCode.SByte: return Convert.ToSByte(value);
            case TypeCode.Byte: return Convert.ToByte(value);
            case TypeCode.Int16: return Convert.ToInt16(value);
            case TypeCode.UInt16: return Convert.ToUInt16(value);
            case TypeCode.Int32: return Convert.ToInt32(value);
            case TypeCode.UInt32: return Convert.ToUInt32(value);
            case TypeCode.Int64: return Convert.ToInt64(value);
            case TypeCode.UInt64: return Convert.ToUInt64(value);
            case TypeCode.Single: return Convert.ToSingle(value);
            case TypeCode.Double: return Convert.ToDouble(value);
            default: return Convert.ToDecimal(value);
        }
    }
}
