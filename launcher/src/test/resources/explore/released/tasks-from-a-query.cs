int count = 0;
Task[] tasks = Enumerable.Range(0, 3).Select(_ => Task.Run(() => { count++; })).ToArray();
Task.WaitAll(tasks);
Console.WriteLine(count);
