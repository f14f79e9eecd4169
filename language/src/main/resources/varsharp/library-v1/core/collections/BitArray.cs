namespace System.Collections;

public sealed class BitArray : ICollection, ICloneable
{
    [Items] private bool[] bits;

    public BitArray(int length, bool defaultValue = false)
    {
        Require.NonNegative(length, "length");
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
    public int Length { get => bits.Length; set => Array.Resize(ref bits, value); }
    public bool IsSynchronized => false;
    public object SyncRoot => this;
    public bool this[int index] { get => bits[Checked(index)]; set => bits[Checked(index)] = value; }

    public bool Get(int index) => this[index];
    public void Set(int index, bool value) => this[index] = value;
    public void SetAll(bool value) => Array.Fill(bits, value);
    public BitArray And(BitArray value) => Combine(value, (a, b) => a & b);
    public BitArray Or(BitArray value) => Combine(value, (a, b) => a | b);
    public BitArray Xor(BitArray value) => Combine(value, (a, b) => a ^ b);
    public BitArray Not() => Combine(this, (a, b) => !a);
    public object Clone() => new BitArray(this);
    public IEnumerator GetEnumerator() => bits.GetEnumerator();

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
        return this;
    }

    private int Checked(int index) => (uint)index < (uint)bits.Length ? index : throw new ArgumentOutOfRangeException(
        "index", index, "Index was out of range. Must be non-negative and less than the size of the collection.");
}
