// A temporary is a root only until it has been used.
class Cell
{
    public int Size;
    public Cell Next() => new Cell();
    public static int Say(string text) { Console.WriteLine(text); return 0; }
    static void Drop(Cell cell) { cell = null; Console.WriteLine("parameter cleared"); }
    static void Main()
    {
        int sum = new Cell().Size + Say("field read");
        new Cell().Size = Say("target waits");
        new Cell().Next().Next().Size += Say("last of chain");
        Drop(new Cell());
        var made = new Cell { Size = Say("initializer") };
        made = null;
        if (new Cell().Size == 0) Say("condition");
        switch (new Cell().Size) { case 0: Say("switch"); break; }
        foreach (var one in new[] { new Cell(), new Cell() }) Say("foreach");
        lock (new Cell()) Say("lock");
        (new Cell())?.Next();
        var (a, b) = (new Cell(), new Cell());
        a = b = null;
        Say("end");
    }
}
