// Rows die one by one, and a large array holds its items like any other.
class Item { public int Id; }
class Program
{
    static void Main()
    {
        int[][] rows = { new int[1], new int[3] };
        Console.WriteLine("both");
        rows[1] = null;
        Console.WriteLine("one");
        rows = null;
        var many = new Item[100];
        many[70] = new Item();
        many[3] = new Item();
        Console.WriteLine("filled");
        Array.Clear(many, 50, 50);
        Console.WriteLine("half");
        many = null;
        var edge = new int[64];
        Console.WriteLine("edge");
    }
}
