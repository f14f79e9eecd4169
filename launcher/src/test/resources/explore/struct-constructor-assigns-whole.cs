// Assigning a new struct is one many-word write.
struct Pair { public int A, B; public Pair(int a, int b) { A = a; B = b; } }

class Program
{
    static Pair pair = new Pair(1, 1);
    static int sum;
    static int Sum(Pair copy) => copy.A + copy.B;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { pair = new Pair(2, 2); }),
            new Thread(() => { sum = Sum(pair); }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(sum);
    }
}
