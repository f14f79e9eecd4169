// Matching a value does not keep it once the variables that name it are cleared.
class Cell
{
    public int Size;
    public Cell Next;
    static void Main()
    {
        var cell = new Cell { Next = new Cell() };
        if (cell is { Next: { Size: 0 } }) { cell = null; Console.WriteLine("if"); }
        cell = new Cell();
        switch (cell) { case { Size: 0 }: cell = null; Console.WriteLine("switch"); break; }
        cell = new Cell();
        int kind = cell switch { null => 0, _ => 1 };
        cell ??= new Cell();
        string text = $"{cell}" + cell;
        cell = null;
        Console.WriteLine("end");
    }
}
