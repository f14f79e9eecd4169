Console.WriteLine("before");
try
{
    new Thread(() => throw new InvalidOperationException("from the worker")).Start();
    Thread.Sleep(Timeout.Infinite);
}
catch (Exception)
{
    Console.WriteLine("not caught here");
}
