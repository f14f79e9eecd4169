// Another thread's locals are roots, and a finished thread lets its lambda go.
class Load { public int Kilos; }
class Program
{
    static readonly ManualResetEventSlim ready = new ManualResetEventSlim(), go = new ManualResetEventSlim();
    static Thread Start() { int given = 1; var t = new Thread(() => { var mine = new Load { Kilos = given }; ready.Set(); go.Wait(); }); t.Start(); return t; }
    static Task<int> Run() { int handed = 2; return Task.Run(() => handed); }
    static void Main()
    {
        var worker = Start();
        ready.Wait();
        Console.WriteLine("waiting");
        go.Set();
        worker.Join();
        var task = Run();
        task.Wait();
        Console.WriteLine("joined");
    }
}
