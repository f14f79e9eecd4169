int result = 0;
new Thread(() => result = 1).Start();
Thread.Sleep(1000);
Console.WriteLine(result);
