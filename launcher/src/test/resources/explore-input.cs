int number = int.Parse(Console.ReadLine());
new Thread(() => Interlocked.Increment(ref number)).Start();
Console.Write(Volatile.Read(ref number));
