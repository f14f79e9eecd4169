// Different fields of one struct, and neighbouring bytes, are different words.
struct Pair { public int A, B; }

class Program
{
    static Pair pair;
    static byte[] bytes = new byte[2];

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { pair.A++; bytes[0]++; }),
            new Thread(() => { pair.B++; bytes[1]++; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(pair.A + pair.B + bytes[0] + bytes[1]);
    }
}
