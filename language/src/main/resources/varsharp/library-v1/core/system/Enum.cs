namespace System;

public abstract class Enum : ValueType, IComparable, IFormattable, IConvertible
{
    public override bool Equals(object obj) => obj != null && obj.GetType() == GetType() && BitsOf(obj) == BitsOf(this);
    public override int GetHashCode() => (int)BitsOf(this);
    public TypeCode GetTypeCode() => Type.GetTypeCode(GetType());

    public int CompareTo(object target)
    {
        if (target == null) return 1;
        if (target.GetType() != GetType())
        {
            throw new ArgumentException("Object must be the same type as the enum. The type passed in was '"
                + target.GetType() + "'; the enum type was '" + GetType() + "'.");
        }
        return Math.Sign(((IComparable)Number).CompareTo(((Enum)target).Number));
    }

    public bool HasFlag(Enum flag)
    {
        Require.NotNull(flag, "flag");
        if (flag.GetType() != GetType())
        {
            throw new ArgumentException(
                "The argument type, '" + flag.GetType() + "', is not the same as the enum type '" + GetType() + "'.");
        }
        return (BitsOf(this) & BitsOf(flag)) == BitsOf(flag);
    }

    public override string ToString() => Names(GetType().EnumMembers.IsFlags);
    public string ToString(IFormatProvider provider) => ToString();
    public string ToString(string format, IFormatProvider provider) => ToString(format);

    public string ToString(string format)
    {
        string letter = string.IsNullOrEmpty(format) ? "G" : format.ToUpper();
        if (letter == "G") return ToString();
        if (letter == "F") return Names(true);
        if (letter == "D") return Number.ToString();
        if (letter == "X")
        {
            return ((IFormattable)Number).ToString("X" + (2 << (GetTypeCode() - TypeCode.SByte) / 2), null);
        }
        throw new FormatException(
            "Format string can be only \"G\", \"g\", \"X\", \"x\", \"F\", \"f\", \"D\" or \"d\".");
    }

    public static string Format(Type enumType, object value, string format) =>
        ((Enum)ToObject(enumType, value)).ToString(format);

    public static Type GetUnderlyingType(Type enumType) => Members(enumType).Underlying;
    public static string[] GetNames(Type enumType) => (string[])Members(enumType).Names.Clone();
    public static string[] GetNames<TEnum>() where TEnum : struct, Enum => GetNames(typeof(TEnum));
    public static string GetName(Type enumType, object value) => Members(enumType).NameOf(CheckedBits(value));
    public static string GetName<TEnum>(TEnum value) where TEnum : struct, Enum => GetName(typeof(TEnum), value);
    public static TEnum[] GetValues<TEnum>() where TEnum : struct, Enum => (TEnum[])GetValues(typeof(TEnum));
    public static bool IsDefined<TEnum>(TEnum value) where TEnum : struct, Enum => GetName(value) != null;
    public static object ToObject(Type enumType, object value) => Members(enumType).Box(CheckedBits(value));

    public static Array GetValues(Type enumType)
    {
        EnumMembers members = Members(enumType);
        Array values = Array.CreateInstance(enumType, members.Values.Length);
        for (int i = 0; i < values.Length; i++) values.Store(i, members.Box(members.Values[i]));
        return values;
    }

    public static bool IsDefined(Type enumType, object value)
    {
        Require.NotNull(value, "value");
        EnumMembers members = Members(enumType);
        if (value is string) return Array.IndexOf(members.Names, (string)value) >= 0;
        if (value.GetType() != enumType && value.GetType() != members.Underlying)
        {
            throw new ArgumentException("Enum underlying type and the object must be same type or object must be a "
                + "String. Type passed in was '" + value.GetType() + "'; the enum underlying type was '"
                + members.Underlying + "'.");
        }
        return GetName(enumType, value) != null;
    }

    public static TEnum Parse<TEnum>(string value, bool ignoreCase = false) where TEnum : struct =>
        (TEnum)Parse(typeof(TEnum), value, ignoreCase);

    public static object Parse(Type enumType, string value, bool ignoreCase = false)
    {
        object result;
        if (TryParse(enumType, Strings.Value(value), ignoreCase, out result)) return result;
        if (value.Trim() == "")
        {
            throw new ArgumentException("Must specify valid information for parsing in the string.", "value");
        }
        throw new ArgumentException("Requested value '" + value + "' was not found.");
    }

    public static bool TryParse(Type enumType, string value, out object result) =>
        TryParse(enumType, value, false, out result);

    public static bool TryParse(Type enumType, string value, bool ignoreCase, out object result) =>
        (result = value == null ? null : Members(enumType).Parse(value, ignoreCase)) != null;

    public static bool TryParse<TEnum>(string value, out TEnum result) where TEnum : struct =>
        TryParse(value, false, out result);

    public static bool TryParse<TEnum>(string value, bool ignoreCase, out TEnum result) where TEnum : struct
    {
        object parsed;
        result = TryParse(typeof(TEnum), value, ignoreCase, out parsed) ? (TEnum)parsed : default(TEnum);
        return parsed != null;
    }

    // The value as its underlying type.
    internal object Number => EnumMembers.BoxAs(GetType().EnumMembers.Underlying.Handle, BitsOf(this));

    private string Names(bool asFlags)
    {
        EnumMembers members = GetType().EnumMembers;
        return members.NameOf(BitsOf(this)) ?? (asFlags ? members.FlagNames(BitsOf(this)) : null) ?? Number.ToString();
    }

    private static EnumMembers Members(Type enumType)
    {
        Require.NotNull(enumType, "enumType");
        return enumType.IsEnum
            ? enumType.EnumMembers
            : throw new ArgumentException("Type provided must be an Enum.", "enumType");
    }

    private static ulong CheckedBits(object value)
    {
        Require.NotNull(value, "value");
        TypeCode code = Type.GetTypeCode(value.GetType());
        if (code >= TypeCode.Char && code <= TypeCode.UInt64) return BitsOf(value);
        throw new ArgumentException(
            "The value passed in must be an enum base or an underlying type for an enum, such as an Int32.", "value");
    }

    // The value of a boxed enum or integer, sign-extended if its type is signed.
    internal static extern ulong BitsOf(object boxed);
}
