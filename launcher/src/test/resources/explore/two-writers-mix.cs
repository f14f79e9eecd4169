// Two racing writes leave a mixture, which a later read gets.
class Program
{
    static long value;

    static void Main()
    {
        Thread[] threads =
        {
            new Thread(() => { value = -1; }),
            new Thread(() => { value = 0; }),
        };
        foreach (var thread in threads) thread.Start();
        foreach (var thread in threads) thread.Join();
        Console.WriteLine(value);
    }
}
