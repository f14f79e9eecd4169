// The cure: the owner of a timer disposes of it.
class Dashboard : IDisposable
{
    readonly byte[] pixels = new byte[100_000];
    readonly Timer timer;

    public Dashboard() => timer = new Timer(Refresh, null, 60_000, 60_000);

    public void Dispose()
    {
        timer.Dispose();
        Console.WriteLine("the dashboard closes");
    }

    void Refresh(object state) => Array.Clear(pixels);
}

class Program
{
    static void Main()
    {
        using (new Dashboard())
        {
            Console.WriteLine("the dashboard is open");
        }
    }
}
