// A params array and a rectangular array are objects like any other.
class Program
{
    static void Sum(params int[] parts) { Console.WriteLine("summing"); }
    static void Set(out int slot) { slot = 1; }
    static void Main()
    {
        Sum(1, 2, 3);
        Console.WriteLine("summed");
        var grid = new int[2, 2];
        Set(out grid[1, 0]);
        int[] grown = { 7 };
        Array.Resize(ref grown, 3);
        Console.WriteLine("resized");
        grown = null;
        var words = "a b".Split(' ');
        Console.WriteLine("split");
        words = null;
        ReadOnlySpan<char> letters = "abc".AsSpan();
        char first = letters[0];
        foreach (char c in "xyz") first = c;
        Console.WriteLine("span");
    }
}
