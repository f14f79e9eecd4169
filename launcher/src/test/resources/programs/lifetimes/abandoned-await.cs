// What is awaited holds the waiting method; its own task does not have to.
class Load { public int Kilos; }
class Program
{
    static async Task<int> Wait(Task signal, Load load) { int pending = 1; await signal; return pending + load.Kilos; }
    static async Task Forget(TaskCompletionSource<int> cause) { int lost = 1; await cause.Task; }
    static void Main()
    {
        var source = new TaskCompletionSource<int>();
        _ = Wait(source.Task, new Load());
        _ = Forget(new TaskCompletionSource<int>());
        Console.WriteLine("suspended");
        source.SetResult(1);
        Console.WriteLine("finished");
        source = new TaskCompletionSource<int>();
        var task = Wait(source.Task, new Load());
        source.SetResult(1);
        task.Wait();
        Console.WriteLine("task kept");
    }
}
