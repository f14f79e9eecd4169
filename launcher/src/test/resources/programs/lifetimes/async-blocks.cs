// Blocks of an async method are entered and left across awaits.
class Load { public int Kilos; }
class Program
{
    static async Task<Load> Fetch(int id) { await Task.Delay(10); return new Load(); }
    static async Task Use(Load used) { await Task.Delay(10); }
    Load load = new Load();
    async Task Own() { await Task.Delay(10); load.Kilos++; }
    static int Both(Load a, int b) => b;
    static async Task<int> Say() { await Task.Yield(); Console.WriteLine("operand waits"); return 1; }
    static async Task Main()
    {
        for (int i = 0; i < 2; i++) { var got = await Fetch(i); }
        Console.WriteLine("looped");
        Both(new Load(), await Say());
        await Fetch(5);
        Console.WriteLine("discarded");
        await Use(new Load());
        Console.WriteLine("argument");
        await Task.WhenAll(Fetch(6), Fetch(7));
        Console.WriteLine("all");
        await Task.WhenAny(Fetch(8));
        Console.WriteLine("any");
        await Task.Run(() => Fetch(9));
        Console.WriteLine("run");
        await new Program().Own();
        Console.WriteLine("end");
    }
}
