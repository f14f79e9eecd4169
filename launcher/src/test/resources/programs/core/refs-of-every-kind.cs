// One access through a ref may name a local, a field, a static or an element, of any type.
class Holder<T> { public T Field; public static T Shared; }

class Program
{
    static void Swap<T>(ref T a, ref T b) => (a, b) = (b, a);
    static T Peek<T>(in T value) => value;

    static void Rotate<T>(T one, T two)
    {
        T local = one, captured = default;
        var holder = new Holder<T>();
        T[] flat = { two };
        var grid = new T[1, 2];
        Action touch = () => captured = two;
        touch();
        Swap(ref local, ref holder.Field);
        Swap(ref holder.Field, ref Holder<T>.Shared);
        Swap(ref Holder<T>.Shared, ref flat[0]);
        Swap(ref flat[0], ref grid[0, 1]);
        Swap(ref captured, ref local);
        ref T alias = ref local;
        alias = (alias = ref captured);
        Console.WriteLine($"{local}|{captured}|{holder.Field}|{Holder<T>.Shared}|{flat[0]}|{Peek(grid[0, 1])}|{Peek(default(T))}");
    }

    static void Main()
    {
        Rotate(true, true); Rotate((sbyte)-1, (sbyte)2); Rotate((byte)200, (byte)2); Rotate((short)-3, (short)4);
        Rotate(ushort.MaxValue, (ushort)1); Rotate(uint.MaxValue, 1u); Rotate(-1L, 2L); Rotate(1.5f, -2f); Rotate(0.1, -0.2);
        Rotate(1.50m, 2m); Rotate("a", "b"); Rotate((1, "x"), (2, "y")); Rotate<int?>(1, null); Rotate(DayOfWeek.Friday, DayOfWeek.Monday);
    }
}
