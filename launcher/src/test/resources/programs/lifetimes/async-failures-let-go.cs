// An exception that has been awaited and handled is held by nothing.
class Trouble : Exception { public int Code; }
class Load { public int Kilos; }
class Program
{
    static async Task Fail() { int doomed = 1; await Task.Delay(1); throw new Trouble(); }
    static async IAsyncEnumerable<Load> Stream() { for (int made = 0; made < 2; made++) { await Task.Delay(1); yield return new Load(); } }
    static async ValueTask<Load> Quick() { await Task.Yield(); return new Load(); }
    static async Task Main()
    {
        try { await Fail(); } catch (Trouble) { Console.WriteLine("caught"); }
        Console.WriteLine("handled");
        await foreach (var load in Stream()) { }
        Console.WriteLine("streamed");
        await Quick();
        Console.WriteLine("quick");
    }
}
