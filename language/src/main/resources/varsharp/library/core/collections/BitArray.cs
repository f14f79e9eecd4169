namespace System.Collections;

public sealed class BitArray : ICollection, ICloneable
{
    [Items] private bool[] bits;
    private int version;

    public BitArray(int length, bool defaultValue = false)
    {
        Require.NotNegative(length, "length");
        bits = new bool[length];
        if (defaultValue) SetAll(true);
    }

    public BitArray(bool[] values) => bits = (bool[])values.Clone();
    public BitArray(BitArray bits) : this(bits.bits) { }
    public BitArray(int[] values) : this(values.SelectMany(BitConverter.GetBytes).ToArray()) { }

    public BitArray(byte[] bytes) : this(bytes.Length * 8)
    {
        for (int i = 0; i < bits.Length; i++) bits[i] = (bytes[i / 8] >> i % 8 & 1) == 1;
    }

    public int Count => bits.Length;
    public bool IsReadOnly => false;

    public int Length
    {
        get => bits.Length;
        set
        {
            Require.NotNegative(value, "value");
            Array.Resize(ref bits, value);
            version++;
        }
    }

    public bool IsSynchronized => false;
    public object SyncRoot => this;
    public bool this[int index] { get => bits[Checked(index)]; set => Set(index, value); }

    public bool Get(int index) => this[index];
    public bool HasAllSet() => Array.IndexOf(bits, false) < 0;
    public bool HasAnySet() => Array.IndexOf(bits, true) >= 0;
    public BitArray LeftShift(int count) => Shift(count, -count);
    public BitArray RightShift(int count) => Shift(count, count);
    public void SetAll(bool value) => Combine(this, (_, _) => value);
    public BitArray And(BitArray value) => Combine(value, (a, b) => a & b);
    public BitArray Or(BitArray value) => Combine(value, (a, b) => a | b);
    public BitArray Xor(BitArray value) => Combine(value, (a, b) => a ^ b);
    public BitArray Not() => Combine(this, (a, b) => !a);
    public object Clone() => new BitArray(this);

    public IEnumerator GetEnumerator()
    {
        int expected = version;
        return new PositionEnumerator<bool>(Get, () =>
        {
            Require.SameVersion(expected, version);
            return Length;
        });
    }

    public void Set(int index, bool value)
    {
        bits[Checked(index)] = value;
        version++;
    }

    private BitArray Shift(int count, long offset)
    {
        Require.NotNegative(count, "count");
        bool[] old = bits;
        bits = new bool[old.Length];
        for (int i = 0; i < old.Length; i++) bits[i] = i + offset >= 0 && i + offset < old.Length && old[i + offset];
        version++;
        return this;
    }

    public void CopyTo(Array array, int index)
    {
        if (array is int[]) Pack(32).ToArray().CopyTo(array, index);
        else if (array is byte[]) Pack(8).Select(word => (byte)word).ToArray().CopyTo(array, index);
        else bits.CopyTo(array, index);
    }

    private IEnumerable<int> Pack(int width) =>
        bits.Chunk(width).Select(word => word.Select((bit, i) => bit ? 1 << i : 0).Sum());

    private BitArray Combine(BitArray other, Func<bool, bool, bool> operation)
    {
        if (other.Length != Length) throw new ArgumentException("Array lengths must be the same.");
        for (int i = 0; i < bits.Length; i++) bits[i] = operation(bits[i], other.bits[i]);
        version++;
        return this;
    }

    private int Checked(int index) => (uint)index < (uint)bits.Length ? index : throw Require.BadIndex("index", index);
}
