namespace System;

// Knuth's subtractive generator with the constants that .NET uses, so that a seed gives the same sequence there.
public class Random
{
    private const int Modulus = int.MaxValue;
    private const int Lag = 55;
    private const int Gap = 21;
    private const int SeedBase = 161803398;

    // Entry 0 is not used.
    private readonly int[] state = new int[Lag + 1];
    private int near;
    private int far = Gap;

    public Random() : this(Environment.NewSeed()) { }

    public Random(int Seed)
    {
        int previous = state[Lag] = SeedBase - (Seed == int.MinValue ? Modulus : Math.Abs(Seed));
        int current = 1;
        for (int i = 1; i < Lag; i++)
        {
            state[Gap * i % Lag] = current;
            int next = Minus(previous, current);
            previous = current;
            current = next;
        }
        for (int step = 0; step < 4 * Lag; step++)
        {
            int i = step % Lag + 1;
            state[i] = Minus(state[i], state[(i + 30) % Lag + 1]);
        }
    }

    public static Random Shared => ThreadSafe.Instance;

    public virtual int Next() => Draw();

    public virtual int Next(int maxValue)
    {
        Require.That(maxValue >= 0, "maxValue", "'maxValue' must be greater than zero.");
        return (int)(Sample() * maxValue);
    }

    public virtual int Next(int minValue, int maxValue)
    {
        Require.That(minValue <= maxValue, "minValue", "'minValue' cannot be greater than maxValue.");
        long range = (long)maxValue - minValue;
        return (int)((long)((range <= Modulus ? Sample() : WideSample()) * range) + minValue);
    }

    public virtual long NextInt64(long maxValue = long.MaxValue) => NextInt64(0, maxValue);

    public virtual long NextInt64(long minValue, long maxValue)
    {
        Require.That(minValue <= maxValue, "minValue", "'minValue' cannot be greater than maxValue.");
        ulong range = (ulong)(maxValue - minValue);
        if (range <= 1) return minValue;
        int unused = Numerics.BitOperations.LeadingZeroCount(range - 1);
        ulong offset;
        do offset = ((ulong)Next(1 << 22) | (ulong)Next(1 << 22) << 22 | (ulong)Next(1 << 20) << 44) >> unused;
        while (offset >= range);
        return minValue + (long)offset;
    }

    public virtual double NextDouble() => Sample();
    public virtual float NextSingle() => (float)Sample();
    public virtual void NextBytes(byte[] buffer) => NextBytes(new Span<byte>(buffer));

    public virtual void NextBytes(Span<byte> buffer)
    {
        for (int i = 0; i < buffer.Length; i++) buffer[i] = (byte)Draw();
    }

    public void Shuffle<T>(T[] values)
    {
        for (int i = 0; i < values.Length - 1; i++) Arrays.Swap(values, i, Next(i, values.Length));
    }

    public void Shuffle<T>(Span<T> values)
    {
        for (int i = 0; i < values.Length - 1; i++)
        {
            int other = Next(i, values.Length);
            (values[i], values[other]) = (values[other], values[i]);
        }
    }

    public T[] GetItems<T>(T[] choices, int length)
    {
        Require.NotNull(choices, "choices");
        return GetItems(new ReadOnlySpan<T>(choices), length);
    }

    public T[] GetItems<T>(ReadOnlySpan<T> choices, int length)
    {
        Strings.NotNegative(length, "length");
        var items = new T[length];
        GetItems(choices, new Span<T>(items));
        return items;
    }

    public void GetItems<T>(ReadOnlySpan<T> choices, Span<T> destination)
    {
        if (choices.IsEmpty) throw new ArgumentException("Span may not be empty.", "choices");
        for (int i = 0; i < destination.Length; i++) destination[i] = choices[Next(choices.Length)];
    }

    public string GetString(ReadOnlySpan<char> choices, int length) => new string(GetItems(choices, length));

    public string GetHexString(int stringLength, bool lowercase = false) =>
        GetString(lowercase ? "0123456789abcdef" : "0123456789ABCDEF", stringLength);

    protected virtual double Sample() => Draw() * (1.0 / Modulus);

    // A second draw chooses the sign, for ranges wider than one draw.
    private double WideSample()
    {
        int value = Draw();
        if (Draw() % 2 == 0) value = -value;
        return (value + (Modulus - 1.0)) / (2.0 * Modulus - 1);
    }

    internal virtual int Draw()
    {
        near = near == Lag ? 1 : near + 1;
        far = far == Lag ? 1 : far + 1;
        int difference = state[near] - state[far];
        return state[near] = difference == Modulus ? Modulus - 1 : Minus(difference, 0);
    }

    private static int Minus(int x, int y) => x - y < 0 ? x - y + Modulus : x - y;

    // Any thread may hold this one object, so it draws from a generator that belongs to the calling thread.
    private sealed class ThreadSafe : Random
    {
        internal static readonly Random Instance = new ThreadSafe();

        [ThreadStatic]
        private static Random own;

        private ThreadSafe() : base(0) { }

        internal override int Draw() => (own ??= new Random()).Draw();
    }
}
