using System.Collections.Generic;

namespace System.Text;

[Written("{chars:characters}", "\"\"")]
public sealed class StringBuilder
{
    private const int DefaultCapacity = 16;
    private const int LargestStep = 8000;

    [Items] private char[] chars;
    [Used] private int length;

    // What Capacity reports. It grows as .NET's chain of chunks does, while the array doubles.
    private int capacity;

    public StringBuilder() : this(DefaultCapacity) { }
    public StringBuilder(string value) : this(value, DefaultCapacity) { }
    public StringBuilder(string value, int capacity) : this(Math.Max(capacity, (value ?? "").Length)) => Append(value);


    public StringBuilder(int capacity)
    {
        Require.That(capacity >= 0, "capacity", "'capacity' must be greater than zero.");
        this.capacity = capacity == 0 ? DefaultCapacity : capacity;
        chars = new char[this.capacity];
    }

    public int MaxCapacity => int.MaxValue;

    public int Capacity
    {
        get => capacity;
        set
        {
            Require.That(value >= length, "value", "capacity was less than the current size.");
            capacity = value;
            if (value > chars.Length) Array.Resize(ref chars, value);
        }
    }

    public int EnsureCapacity(int capacity) => Capacity = Math.Max(Capacity, capacity);

    public int Length
    {
        get => length;
        set
        {
            Require.That(value >= 0, "value", "Length cannot be less than zero.");
            if (value > length) Append('\0', value - length);
            length = value;
        }
    }

    public char this[int index]
    {
        get => (uint)index < (uint)length ? chars[index] : throw new IndexOutOfRangeException();
        set
        {
            Require.Index(index, length);
            chars[index] = value;
        }
    }

    public StringBuilder Append(char value)
    {
        if (length == capacity) Grow(length + 1);
        chars[length++] = value;
        return this;
    }

    public StringBuilder Append(string value)
    {
        if ((object)value == null) return this;
        int end = length + value.Length;
        if ((uint)end > (uint)capacity) Grow(end);
        value.CopyChars(0, value.Length, chars, length);
        length = end;
        return this;
    }

    public StringBuilder Append(char value, int repeatCount)
    {
        Require.That(repeatCount >= 0, "repeatCount", "Count cannot be less than zero.");
        return Append(value.ToString().Repeat(repeatCount));
    }

    public StringBuilder Append(bool value) => Append(value.ToString());
    public StringBuilder Append(int value) => Append(value.ToString());
    public StringBuilder Append(uint value) => Append(value.ToString());
    public StringBuilder Append(long value) => Append(value.ToString());
    public StringBuilder Append(ulong value) => Append(value.ToString());
    public StringBuilder Append(float value) => Append(value.ToString());
    public StringBuilder Append(double value) => Append(value.ToString());
    public StringBuilder Append(decimal value) => Append(value.ToString());
    public StringBuilder Append(object value) => value == null ? this : Append(value.ToString());
    public StringBuilder Append(char[] value) => Append(new string(value));
    public StringBuilder Append(ReadOnlySpan<char> value) => Append(value.ToString());

    public StringBuilder Append(string value, int startIndex, int count) =>
        count == 0 ? this : Append(Strings.Piece(Strings.Value(value), startIndex, count));

    public StringBuilder Append(char[] value, int startIndex, int charCount) =>
        Append(new string(value, startIndex, charCount));

    public StringBuilder AppendLine() => Append('\n');
    public StringBuilder AppendLine(string value) => Append(value).Append('\n');
    public StringBuilder AppendFormat(string format, params object[] args) => Append(string.Format(format, args));

    public StringBuilder AppendFormat(IFormatProvider provider, string format, params object[] args) =>
        Append(string.Format(provider, format, args));

    public StringBuilder AppendJoin<T>(string separator, IEnumerable<T> values) =>
        Append(Strings.Join(separator, values));

    public StringBuilder AppendJoin<T>(char separator, IEnumerable<T> values) =>
        AppendJoin(separator.ToString(), values);

    public StringBuilder AppendJoin(string separator, params object[] values) => AppendJoin<object>(separator, values);
    public StringBuilder AppendJoin(char separator, params object[] values) => AppendJoin<object>(separator, values);

    public StringBuilder Insert(int index, string value)
    {
        Require.Position(index, length, "index");
        if (value == null) return this;
        int tail = length - index;
        Append(value);
        Array.Copy(chars, index, chars, index + value.Length, tail);
        value.CopyChars(0, value.Length, chars, index);
        return this;
    }

    public StringBuilder Insert(int index, char value) => Insert(index, value.ToString());
    public StringBuilder Insert(int index, char[] value) => Insert(index, new string(value));
    public StringBuilder Insert(int index, object value) => Insert(index, "" + value);

    public StringBuilder Insert(int index, string value, int count)
    {
        Require.NonNegative(count, "count");
        return Insert(index, (value ?? "").Repeat(count));
    }

    public StringBuilder Remove(int startIndex, int length)
    {
        Require.That(length >= 0, "length", "Length cannot be less than zero.");
        Require.That(startIndex >= 0, "startIndex", "StartIndex cannot be less than zero.");
        if (length > this.length - startIndex) throw Require.BadIndex("length");
        this.length -= length;
        Array.Copy(chars, startIndex + length, chars, startIndex, this.length - startIndex);
        return this;
    }

    public StringBuilder Replace(char oldChar, char newChar) => Replace(oldChar, newChar, 0, length);
    public StringBuilder Replace(string oldValue, string newValue) => Replace(oldValue, newValue, 0, length);

    public StringBuilder Replace(char oldChar, char newChar, int startIndex, int count) =>
        Replace(oldChar.ToString(), newChar.ToString(), startIndex, count);

    public StringBuilder Replace(string oldValue, string newValue, int startIndex, int count)
    {
        string replaced = ToString(startIndex, count).Replace(oldValue, newValue);
        return Remove(startIndex, count).Insert(startIndex, replaced);
    }

    public StringBuilder Clear()
    {
        length = 0;
        return this;
    }

    public bool Equals(StringBuilder sb) => sb != null && ToString() == sb.ToString();
    public override string ToString() => string.FromChars(chars, 0, length);

    public string ToString(int startIndex, int length)
    {
        if (startIndex < 0 || length < 0 || startIndex > this.length - length)
        {
            throw Strings.BadSubstring(ToString(), startIndex, length);
        }
        return string.FromChars(chars, startIndex, length);
    }

    private void Grow(int needed)
    {
        if (needed < 0) throw new OutOfMemoryException();
        capacity = Math.Max(needed, capacity + Math.Min(capacity, LargestStep));
        if (capacity > chars.Length) Array.Resize(ref chars, Math.Max(capacity, chars.Length * 2));
    }
}
