namespace System;

public readonly struct Boolean : IComparable, IComparable<bool>, IEquatable<bool>, IConvertible
{
    public static readonly string TrueString = "True";
    public static readonly string FalseString = "False";

    public int CompareTo(bool value) => this == value ? 0 : value ? -1 : 1;
    public int CompareTo(object obj) => obj == null ? 1 : CompareTo(Require.OfType<bool>(obj));
    public bool Equals(bool obj) => this == obj;
    public override bool Equals(object obj) => obj is bool && this == (bool)obj;
    public override int GetHashCode() => this ? 1 : 0;
    public TypeCode GetTypeCode() => TypeCode.Boolean;
    public override string ToString() => this ? "True" : "False";
    public string ToString(IFormatProvider provider) => ToString();

    public static bool Parse(string value)
    {
        Require.NotNull(value, "value");
        bool result;
        if (TryParse(value, out result)) return result;
        throw new FormatException("String '" + value + "' was not recognized as a valid Boolean.");
    }

    public static bool TryParse(string value, out bool result)
    {
        string word = value == null ? null : value.Trim().ToLower();
        result = word == "true";
        return result || word == "false";
    }
}
