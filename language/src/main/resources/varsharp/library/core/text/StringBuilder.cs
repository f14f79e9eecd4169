using System.Collections.Generic;

namespace System.Text;

[Written("{chars:characters}", "\"\"")]
public sealed class StringBuilder
{
    private const int DefaultCapacity = 16;
    private const int LargestStep = 8000;

    [Items] private char[] chars;
    [Used] private int length;

    // What Capacity reports. It follows .NET's chain of chunks, of which only the last has room, while the array
    // doubles.
    private int capacity;
    private int lastChunkStart;
    private int firstChunkSize;
    private int belowNoLimit;

    public StringBuilder() : this(DefaultCapacity) { }
    public StringBuilder(int capacity) : this(capacity, int.MaxValue) { }
    public StringBuilder(string value) : this(value, DefaultCapacity) { }

    public StringBuilder(string value, int capacity)
        : this(capacity < 0 ? capacity : Math.Max(capacity == 0 ? DefaultCapacity : capacity, (value ?? "").Length)) =>
        Append(value);

    public StringBuilder(string value, int startIndex, int length, int capacity)
        : this((value ?? "").Substring(startIndex, length), capacity) { }

    public StringBuilder(int capacity, int maxCapacity)
    {
        Require.That(capacity <= maxCapacity, "capacity", "Capacity exceeds maximum capacity.");
        if (maxCapacity <= 0) ArgumentOutOfRangeException.ThrowIfNegativeOrZero(maxCapacity);
        Strings.NotNegative(capacity, "capacity");
        this.capacity = capacity == 0 ? Math.Min(DefaultCapacity, maxCapacity) : capacity;
        chars = new char[this.capacity];
        if (maxCapacity < int.MaxValue) belowNoLimit = int.MaxValue - maxCapacity;
    }

    public int MaxCapacity => int.MaxValue - belowNoLimit;

    public int Capacity
    {
        get => capacity;
        set
        {
            Strings.NotNegative(value, "value");
            Require.That(value <= MaxCapacity, "value", "Capacity exceeds maximum capacity.");
            Require.That(value >= length, "value", "capacity was less than the current size.");
            capacity = value;
            if (value > chars.Length) Array.Resize(ref chars, value);
        }
    }

    public int EnsureCapacity(int capacity)
    {
        Strings.NotNegative(capacity, "capacity");
        return Capacity = Math.Max(Capacity, capacity);
    }

    public int Length
    {
        get => length;
        set
        {
            Strings.NotNegative(value, "value");
            Require.That(value <= MaxCapacity, "value", "capacity was less than the current size.");
            if (value > length) Append('\0', value - length);
            else if (value < lastChunkStart) DropChunksAfter(value);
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
        Strings.NotNegative(repeatCount, "repeatCount");
        return Append(value.ToString().Repeat(repeatCount));
    }

    public StringBuilder Append(bool value) => Append(value.ToString());
    public StringBuilder Append(sbyte value) => Append(value.ToString());
    public StringBuilder Append(byte value) => Append(value.ToString());
    public StringBuilder Append(short value) => Append(value.ToString());
    public StringBuilder Append(ushort value) => Append(value.ToString());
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

    public StringBuilder Append(ReadOnlyMemory<char> value) => Append(value.Span);
    public StringBuilder Append(StringBuilder value) => Append(value?.ToString());

    public StringBuilder Append(IFormatProvider provider, FormattableString handler) =>
        Append(handler.ToString(provider));

    public StringBuilder AppendLine(IFormatProvider provider, FormattableString handler) =>
        Append(provider, handler).AppendLine();

    public StringBuilder Append(string value, int startIndex, int count)
    {
        Strings.NotNegative(startIndex, "startIndex");
        Strings.NotNegative(count, "count");
        if (count == 0 && (value != null || startIndex == 0)) return this;
        if (startIndex > Strings.Value(value).Length - count) throw Strings.BadPosition("startIndex");
        return Append(value.Substring(startIndex, count));
    }

    public StringBuilder Append(StringBuilder value, int startIndex, int count) =>
        Append(value?.ToString(), startIndex, count);

    public StringBuilder Append(char[] value, int startIndex, int charCount) =>
        value == null && startIndex == 0 && charCount == 0
            ? this
            : Append(Part(value, startIndex, charCount, "charCount"));

    public StringBuilder AppendLine() => Append('\n');
    public StringBuilder AppendLine(string value) => Append(value).Append('\n');
    public StringBuilder AppendFormat(string format, object arg0) => Append(string.Format(format, arg0));
    public StringBuilder AppendFormat(string format, params object[] args) => Append(string.Format(format, args));

    public StringBuilder AppendFormat(IFormatProvider provider, string format, params object[] args) =>
        Append(string.Format(provider, format, args));

    public StringBuilder AppendFormat(IFormatProvider provider, CompositeFormat format, params object[] args) =>
        Append(string.Format(provider, format, args));

    public StringBuilder AppendJoin<T>(string separator, IEnumerable<T> values) =>
        Append(Strings.Join(separator, values));

    public StringBuilder AppendJoin<T>(char separator, IEnumerable<T> values) =>
        AppendJoin(separator.ToString(), values);

    public StringBuilder AppendJoin(string separator, params string[] values) => AppendJoin<string>(separator, values);
    public StringBuilder AppendJoin(char separator, params string[] values) => AppendJoin<string>(separator, values);
    public StringBuilder AppendJoin(string separator, params object[] values) => AppendJoin<object>(separator, values);
    public StringBuilder AppendJoin(char separator, params object[] values) => AppendJoin<object>(separator, values);

    public StringBuilder Insert(int index, string value)
    {
        Strings.Position(index, length, "index");
        if (string.IsNullOrEmpty(value)) return this;
        // Only a short last chunk makes room in itself; otherwise the new text gets a chunk of its own.
        bool inPlace = index >= lastChunkStart && length - lastChunkStart <= 2 * DefaultCapacity
            && capacity - length >= value.Length;
        Splice(index, 0, value, inPlace ? 0 : value.Length);
        return this;
    }

    public StringBuilder Insert(int index, char value) => Insert(index, value.ToString());
    public StringBuilder Insert(int index, char[] value) => Insert(index, new string(value));
    public StringBuilder Insert(int index, ReadOnlySpan<char> value) => Insert(index, value.ToString());

    public StringBuilder Insert(int index, char[] value, int startIndex, int charCount) =>
        Insert(index, Part(value, startIndex, charCount, "startIndex"));

    public StringBuilder Insert(int index, object value) => Insert(index, "" + value);

    public StringBuilder Insert(int index, string value, int count)
    {
        Strings.NotNegative(count, "count");
        return Insert(index, (value ?? "").Repeat(count));
    }

    public StringBuilder Remove(int startIndex, int length)
    {
        Strings.NotNegative(length, "length");
        Strings.NotNegative(startIndex, "startIndex");
        if (length > this.length - startIndex) throw Strings.BadPosition("length");
        if (length == this.length) return Clear();
        Splice(startIndex, length, "", -Math.Clamp(lastChunkStart - startIndex, 0, length));
        return this;
    }

    public StringBuilder Replace(char oldChar, char newChar) => Replace(oldChar, newChar, 0, length);
    public StringBuilder Replace(string oldValue, string newValue) => Replace(oldValue, newValue, 0, length);

    public StringBuilder Replace(char oldChar, char newChar, int startIndex, int count) =>
        Replace(oldChar.ToString(), newChar.ToString(), startIndex, count);

    public StringBuilder Replace(string oldValue, string newValue, int startIndex, int count)
    {
        Strings.Position(startIndex, length, "startIndex");
        Strings.Position(count, length - startIndex, "count");
        string replaced = ToString(startIndex, count).Replace(oldValue, newValue);
        Splice(startIndex, count, replaced, Math.Max(replaced.Length - count, 0));
        lastChunkStart = Math.Min(lastChunkStart, length);
        return this;
    }

    public StringBuilder Replace(ReadOnlySpan<char> oldValue, ReadOnlySpan<char> newValue) =>
        Replace(oldValue.ToString(), newValue.ToString());

    public StringBuilder Clear()
    {
        if (lastChunkStart > 0) DropChunksAfter(0);
        length = 0;
        return this;
    }

    public void CopyTo(int sourceIndex, char[] destination, int destinationIndex, int count) =>
        ToString().CopyTo(sourceIndex, destination, destinationIndex, count);

    public void CopyTo(int sourceIndex, Span<char> destination, int count) =>
        ToString(sourceIndex, count).CopyTo(destination);

    public bool Equals(StringBuilder sb) => sb != null && ToString() == sb.ToString();
    public bool Equals(ReadOnlySpan<char> span) => ToString() == span.ToString();
    public override string ToString() => string.FromChars(chars, 0, length);

    public string ToString(int startIndex, int length)
    {
        if (startIndex < 0 || length < 0 || startIndex > this.length - length)
        {
            throw Strings.BadSubstring(ToString(), startIndex, length);
        }
        return string.FromChars(chars, startIndex, length);
    }

    private static string Part(char[] value, int startIndex, int charCount, string blamed)
    {
        Strings.NotNegative(startIndex, "startIndex");
        Strings.NotNegative(charCount, "charCount");
        if (charCount > value?.Length - startIndex) throw Strings.BadPosition(blamed);
        return new string(value, startIndex, charCount);
    }

    // Puts text in the place of a stretch, which changes the length of the chunks before the last by earlierGrowth.
    private void Splice(int start, int count, string text, int earlierGrowth)
    {
        int needed = length - count + text.Length;
        if (needed < 0 || needed > MaxCapacity && text.Length > count) throw TooLong(needed, "requiredLength");
        if (lastChunkStart == 0) firstChunkSize = Math.Max(earlierGrowth, DefaultCapacity);
        lastChunkStart += earlierGrowth;
        capacity += earlierGrowth;
        if (capacity > chars.Length) Array.Resize(ref chars, Math.Max(capacity, chars.Length * 2));
        Array.Copy(chars, start + count, chars, start + text.Length, length - start - count);
        text.CopyChars(0, text.Length, chars, start);
        length = needed;
    }

    private void Grow(int needed)
    {
        if (needed < 0 || needed > MaxCapacity) throw TooLong(needed, "valueCount");
        if (lastChunkStart == 0) firstChunkSize = capacity;
        lastChunkStart = capacity;
        capacity = Math.Max(needed, capacity + Math.Min(capacity, LargestStep));
        if (capacity > chars.Length) Array.Resize(ref chars, Math.Max(capacity, chars.Length * 2));
    }

    // .NET then keeps room for a fifth more than it held.
    private void DropChunksAfter(int position)
    {
        int kept = Math.Min(
            capacity, Math.Max((int)Math.Min(length * 6L / 5, int.MaxValue), capacity - lastChunkStart));
        capacity = Math.Min(Math.Max(kept, firstChunkSize), capacity);
        lastChunkStart = position <= firstChunkSize ? 0 : position;
    }

    private static Exception TooLong(int needed, string name) => needed < 0
        ? new OutOfMemoryException()
        : new ArgumentOutOfRangeException(name, "The length cannot be greater than the capacity.");
}
