Thread main = Thread.CurrentThread;
var forever = new Thread(() => { while (true) Thread.Sleep(1); }) { IsBackground = true };
var late = new Thread(() =>
{
    Thread.Sleep(50);
    Console.WriteLine($"{Thread.CurrentThread.Name} {forever.IsAlive} {Thread.CurrentThread.IsThreadPoolThread}");
}) { Name = "late" };
Console.WriteLine($"{main.ManagedThreadId} {late.IsAlive} {late.ThreadState} {forever.ThreadState}");
forever.Start();
late.Start();
return 3;
