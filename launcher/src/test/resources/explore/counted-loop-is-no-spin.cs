int shared = 0, sum = 0;
var writer = new Thread(() => shared = 1);
writer.Start();
for (int i = 0; i < 3; i++) sum += shared;
writer.Join();
Console.WriteLine(sum);
