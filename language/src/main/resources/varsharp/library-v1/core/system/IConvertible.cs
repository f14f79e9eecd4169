namespace System;

// The simple types, string, DateTime and enums all take these bodies, so that none of them repeats them.
public interface IConvertible
{
    TypeCode GetTypeCode() => Type.GetTypeCode(GetType());
    bool ToBoolean(IFormatProvider provider) => Convert.ToBoolean(this);
    char ToChar(IFormatProvider provider) => Convert.ToChar(this);
    sbyte ToSByte(IFormatProvider provider) => Convert.ToSByte(this);
    byte ToByte(IFormatProvider provider) => Convert.ToByte(this);
    short ToInt16(IFormatProvider provider) => Convert.ToInt16(this);
    ushort ToUInt16(IFormatProvider provider) => Convert.ToUInt16(this);
    int ToInt32(IFormatProvider provider) => Convert.ToInt32(this);
    uint ToUInt32(IFormatProvider provider) => Convert.ToUInt32(this);
    long ToInt64(IFormatProvider provider) => Convert.ToInt64(this);
    ulong ToUInt64(IFormatProvider provider) => Convert.ToUInt64(this);
    float ToSingle(IFormatProvider provider) => Convert.ToSingle(this);
    double ToDouble(IFormatProvider provider) => Convert.ToDouble(this);
    decimal ToDecimal(IFormatProvider provider) => Convert.ToDecimal(this);
    DateTime ToDateTime(IFormatProvider provider) => Convert.ToDateTime(this);
    string ToString(IFormatProvider provider) => Convert.ToString(this);
    object ToType(Type conversionType, IFormatProvider provider) => Convert.ChangeType(this, conversionType);
}

public enum TypeCode
{
    Empty, Object, DBNull, Boolean, Char, SByte, Byte, Int16, UInt16, Int32, UInt32, Int64, UInt64,
    Single, Double, Decimal, DateTime, String = 18
}
