var gate = new object();
foreach (Action wait in new Action[] { () => Thread.Sleep(60_000), () => { lock (gate) Monitor.Wait(gate); } })
{
    var sleeper = new Thread(() =>
    {
        try { wait(); }
        catch (ThreadInterruptedException e) { Console.WriteLine(e.Message); }
    });
    sleeper.Start();
    sleeper.Interrupt();
    sleeper.Join();
}
