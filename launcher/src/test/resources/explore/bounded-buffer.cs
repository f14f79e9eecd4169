// A producer and a consumer that wait in loops.
class Program
{
    static readonly object gate = new object();
    static readonly Queue<int> queue = new Queue<int>();
    static string log = "";

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { for (int i = 1; i <= 3; i++) lock (gate) { while (queue.Count == 1) Monitor.Wait(gate); queue.Enqueue(i); Monitor.PulseAll(gate); } }),
            new Thread(() => { for (int i = 0; i < 3; i++) lock (gate) { while (queue.Count == 0) Monitor.Wait(gate); log += queue.Dequeue(); Monitor.PulseAll(gate); } }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(log);
    }
}
