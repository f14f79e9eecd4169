int sum = 0;
Parallel.For(1, 3, i => sum += i);
Console.WriteLine(sum);
