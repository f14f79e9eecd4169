// Lifted operators, three-valued logic, and boxing of nullables.
enum Level : byte { Low, High }

class Program
{
    static string Show<T>(T value) => value == null ? "null" : value.ToString();
    static bool Is<T, U>(T value) => value is U;

    static void Main()
    {
        bool?[] truths = { true, false, null };
        foreach (var a in truths)
            foreach (var b in truths)
                Console.WriteLine($"{Show(a & b)} {Show(a | b)} {Show(a ^ b)} {Show(!a)} {a == b} {a != b}");
        int? none = null, two = 2;
        decimal? price = 1.50m;
        Console.WriteLine($"{Show(none + two)} {two << 3} {-two} {~two} {two > none} {none <= none} {none == null} {price * two} {Show((long?)none)} {(double?)price}");
        two++; none--; two *= 3;
        Level? level = Level.Low;
        level++;
        object boxed = level, empty = none;
        Console.WriteLine($"{two} {Show(none)} {boxed.GetType()} {empty == null} {(Level?)boxed} {(byte)boxed} {boxed is byte} {boxed as Level?} {Show(boxed as int?)}");
        Console.WriteLine($"{Is<int?, int>(two)} {Is<int?, int>(none)} {Is<int, IComparable>(1)} {Is<string, int>("")} {Is<int, long>(1)} {Is<object, int?>(3)}");
        Console.WriteLine($"[{none}] {none.GetHashCode()} {none.Equals(null)} {two.Equals(9)} {none.GetValueOrDefault(4)} {new int?(1)}");
        try { Console.WriteLine((int)none); } catch (InvalidOperationException e) { Console.WriteLine(e.Message); }
        try { none.GetType(); } catch (NullReferenceException) { Console.WriteLine("no type"); }
        try { Console.WriteLine((long)(object)two); } catch (InvalidCastException e) { Console.WriteLine(e.Message); }
    }
}
