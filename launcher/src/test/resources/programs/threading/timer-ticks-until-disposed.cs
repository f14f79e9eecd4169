int ticks = 0;
var enough = new ManualResetEventSlim();
using (new Timer(state => { if (Interlocked.Increment(ref ticks) == (int)state) enough.Set(); }, 3, 0, 5))
{
    enough.Wait();
}
Console.WriteLine(ticks >= 3);

var rang = new AutoResetEvent(false);
using var alarm = new System.Timers.Timer(5) { AutoReset = false };
alarm.Elapsed += (sender, e) => rang.Set();
alarm.Start();
Console.WriteLine($"{rang.WaitOne()} {alarm.Enabled}");
