// The most specific user-defined conversion, and its lifted form.
struct Meters
{
    public double Value;
    public static implicit operator Meters(int n) { Console.Write("int>M "); return new Meters { Value = n }; }
    public static implicit operator Meters(double n) { Console.Write("double>M "); return new Meters { Value = n }; }
    public static explicit operator int(Meters m) { Console.Write("M>int "); return (int)m.Value; }
    public static implicit operator double(Meters m) { Console.Write("M>double "); return m.Value; }
}
class Name
{
    public static implicit operator Name(string s) { Console.Write("string>Name "); return new Name(); }
    public static implicit operator string(Name n) { Console.Write("Name>string "); return "name"; }
    public static implicit operator bool(Name n) { Console.Write("Name>bool "); return n != null; }
}
class Nickname : Name { }
static class UserConversions
{
    static void Main()
    {
        Meters a = 1, b = 1L, c = (byte)1, d = 1f;
        Console.WriteLine();
        Meters? e = 2, f = (int?)3, g = (int?)null;
        Console.WriteLine(g == null);
        Console.WriteLine((int)a + " " + (short)a + " " + (float)a + " " + (int?)e + " " + (int?)g + " " + (int)e);
        double? h = e, i = g;
        Console.WriteLine(h + " " + i + " " + (a + 1) + " " + (a < b));
        Name name = "x", none = null;
        string text = new Nickname();
        Console.WriteLine(name ? text : "");
        Console.WriteLine(name == none);
        Console.WriteLine(!none);
        (Meters, Name) pair = (1, "y");
        (double, string) back = pair;
        Console.WriteLine(back);
    }
}
