namespace System;

// The work behind Convert.
internal static class Conversions
{
    public static long Within(long value, long min, long max, string type) =>
        value >= min && value <= max ? value : throw Require.Overflow(type);

    // Values that no 32-bit type holds stay out of range, NaN among them.
    public static long Nearest(double value) => Math.Abs(value) < 1e18 ? (long)Math.Round(value) : long.MaxValue;

    public static T To<T>(object value, IFormatProvider provider) =>
        value == null ? default : (T)Change((IConvertible)value, typeof(T), provider);

    // In radix ten the text has a sign; in another, its digits are the bits, of which there are those of allBits.
    public static ulong FromBase(string text, int radix, long min, ulong allBits, string type)
    {
        CheckBase(radix);
        if (text == null) return 0;
        if (text == "") throw new ArgumentOutOfRangeException(Require.BadIndex(null).Message);
        bool negative = text[0] == '-';
        if (negative && radix != 10)
        {
            throw new ArgumentException("String cannot contain a minus sign if the base is not 10.");
        }
        if (negative && min == 0)
        {
            throw new OverflowException(
                "The string was being parsed as an unsigned number and could not have a negative sign.");
        }
        ulong limit = negative ? (ulong)-min : radix == 10 && min < 0 ? allBits / 2 : allBits;
        int start = negative || text[0] == '+' ? 1 : 0;
        if (radix == 16 && (text.HasAt("0x", start) || text.HasAt("0X", start))) start += 2;
        int end = start;
        while (end < text.Length && Parsing.DigitValue(text[end]) < radix) end++;
        if (end == start) throw new FormatException("Could not find any recognizable digits.");
        if (end < text.Length)
        {
            throw new FormatException("Additional non-parsable characters are at the end of the string.");
        }
        if (!Parsing.TryMagnitude(text, start, radix, limit, out ulong value)) throw Require.Overflow(type);
        return negative ? 0 - value : value;
    }

    public static string ToBase(long value, int bits, int radix)
    {
        CheckBase(radix);
        if (radix == 10) return Number.LongText(value);
        if (radix != 8) return Number.Format(value, true, bits, radix == 2 ? "b" : "x", null);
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

    public static object Change(object value, Type target, IFormatProvider provider)
    {
        if (value == null && target.IsValueType)
        {
            throw new InvalidCastException("Null object cannot be converted to a value type.");
        }
        if (value == null || value.GetType() == target || target == typeof(object)) return value;
        var convertible = value as IConvertible
            ?? throw new InvalidCastException("Object must implement IConvertible.");
        TypeCode from = Type.GetTypeCode(value.GetType());
        TypeCode to = Type.GetTypeCode(target);
        if (from == TypeCode.Object) return FromOwnType(convertible, target, provider);
        if (to == TypeCode.String) return CompositeFormat.Value(value, null, provider);
        if (to == TypeCode.Object || target.IsEnum)
        {
            throw new InvalidCastException("Invalid cast from '" + value.GetType() + "' to '" + target + "'.");
        }
        if (value is Enum) return Change(((Enum)value).Number, target, provider);
        if (from == TypeCode.String) return FromText((string)value, to, provider);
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

    private static object FromOwnType(IConvertible value, Type target, IFormatProvider provider)
    {
        switch (target.IsEnum ? TypeCode.Object : Type.GetTypeCode(target))
        {
            case TypeCode.Boolean: return value.ToBoolean(provider);
            case TypeCode.Char: return value.ToChar(provider);
            case TypeCode.SByte: return value.ToSByte(provider);
            case TypeCode.Byte: return value.ToByte(provider);
            case TypeCode.Int16: return value.ToInt16(provider);
            case TypeCode.UInt16: return value.ToUInt16(provider);
            case TypeCode.Int32: return value.ToInt32(provider);
            case TypeCode.UInt32: return value.ToUInt32(provider);
            case TypeCode.Int64: return value.ToInt64(provider);
            case TypeCode.UInt64: return value.ToUInt64(provider);
            case TypeCode.Single: return value.ToSingle(provider);
            case TypeCode.Double: return value.ToDouble(provider);
            case TypeCode.Decimal: return value.ToDecimal(provider);
            case TypeCode.DateTime: return value.ToDateTime(provider);
            case TypeCode.String: return value.ToString(provider);
            default: return value.ToType(target, provider);
        }
    }

    private static object FromText(string value, TypeCode to, IFormatProvider provider)
    {
        switch (to)
        {
            case TypeCode.Boolean: return Convert.ToBoolean(value);
            case TypeCode.Char: return Convert.ToChar(value);
            case TypeCode.SByte: return Convert.ToSByte(value, provider);
            case TypeCode.Byte: return Convert.ToByte(value, provider);
            case TypeCode.Int16: return Convert.ToInt16(value, provider);
            case TypeCode.UInt16: return Convert.ToUInt16(value, provider);
            case TypeCode.Int32: return Convert.ToInt32(value, provider);
            case TypeCode.UInt32: return Convert.ToUInt32(value, provider);
            case TypeCode.Int64: return Convert.ToInt64(value, provider);
            case TypeCode.UInt64: return Convert.ToUInt64(value, provider);
            case TypeCode.Single: return Convert.ToSingle(value, provider);
            case TypeCode.Double: return Convert.ToDouble(value, provider);
            case TypeCode.DateTime: return DateTime.Parse(value, provider);
            default: return Convert.ToDecimal(value, provider);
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
