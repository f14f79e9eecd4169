// Arguments run in the order written, and omitted ones take their defaults.
using System.Runtime.CompilerServices;

class Program
{
    static int Say(int value)
    {
        Console.Write($"<{value}>");
        return value;
    }

    static void Show(int a, int b = 7, decimal? c = 1.5m, [CallerMemberName] string caller = "", params int[] rest) =>
        Console.WriteLine($"{a} {b} {c} {caller} {rest.Length}");

    static void Main()
    {
        Show(b: Say(1), a: Say(2));
        Show(1, c: null, rest: 5);
        Show(1, b: 2, 3, "given", 4, 5);
    }
}
