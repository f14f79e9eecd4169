// Peterson's lock is correct if all steps happen in one order. On a real processor a read can pass an earlier write.
// Try: varsharp explore samples/threads/peterson.cs, and again with --memory x64.
class Program
{
    static volatile bool firstWants, secondWants;
    static volatile int turn;
    static int count;

    static void First()
    {
        firstWants = true;
        turn = 2;
        while (secondWants && turn == 2) { }
        count++;
        firstWants = false;
    }

    static void Second()
    {
        secondWants = true;
        turn = 1;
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
