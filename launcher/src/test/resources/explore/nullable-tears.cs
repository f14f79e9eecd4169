int? answer = null;
var writer = new Thread(() => answer = 42);
writer.Start();
int? seen = answer;
writer.Join();
Console.WriteLine(seen?.ToString() ?? "none");
