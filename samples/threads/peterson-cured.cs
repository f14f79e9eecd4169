// A barrier keeps each thread's reads after its writes, which is what Peterson's lock needs.
// Try: varsharp explore --memory dotnet samples/threads/peterson-cured.cs
class Program
{
    static volatile bool firstWants, secondWants;
    static volatile int turn;
    static int count;

    static void First()
    {
        firstWants = true;
        turn = 2;
        Interlocked.MemoryBarrier();
        while (secondWants && turn == 2) { }
        count++;
        firstWants = false;
    }

    static void Second()
    {
        secondWants = true;
        turn = 1;
        Interlocked.MemoryBarrier();
        while (firstWants && turn == 1) { }
        count++;
        secondWants = false;
    }

    static void Main()
    {
        var other = new Thread(Second);
        other.Start();
        First();
        other.Join();
        Console.WriteLine(count);
    }
}
