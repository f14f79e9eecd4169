var threads = Enumerable.Range(0, 4).Select(_ => new Thread(() => Console.WriteLine(Settings.Value))).ToList();
threads.ForEach(thread => thread.Start());
threads.ForEach(thread => thread.Join());

class Settings
{
    public static int Value;

    static Settings()
    {
        Console.WriteLine("initializing");
        Thread.Sleep(10);
        Value = 42;
    }
}
