try { Fire(); }
catch (Exception) { Console.WriteLine("not caught here"); }
Thread.Sleep(Timeout.Infinite);

async void Fire()
{
    Console.WriteLine("firing");
    await Task.Yield();
    throw new FormatException();
}
