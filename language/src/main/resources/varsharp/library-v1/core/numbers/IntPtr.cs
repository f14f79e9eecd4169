namespace System;

// Only a 64-bit number, as examples of the dispose pattern use it: nothing here takes it for an address.
public readonly struct IntPtr : IEquatable<IntPtr>
{
    public static readonly IntPtr Zero = default(IntPtr);

    private readonly long value;

    public IntPtr(long value) => this.value = value;

    public static int Size => 8;
    public int ToInt32() => checked((int)value);
    public long ToInt64() => value;

    public static explicit operator IntPtr(long value) => new IntPtr(value);
    public static explicit operator long(IntPtr value) => value.ToInt64();
    public static explicit operator int(IntPtr value) => value.ToInt32();
    public static bool operator ==(IntPtr value1, IntPtr value2) => value1.Equals(value2);
    public static bool operator !=(IntPtr value1, IntPtr value2) => !value1.Equals(value2);

    public bool Equals(IntPtr other) => value == other.value;
    public override bool Equals(object obj) => obj is IntPtr && Equals((IntPtr)obj);
    public override int GetHashCode() => value.GetHashCode();
    public override string ToString() => value.ToString();
}
