// Each reader comes before or after the one write, so 2^13 = 8,192 orders matter, of the 14! in which they could run.
// Try: varsharp explore samples/threads/thirteen-readers.cs
int value = 0;
var seen = new int[13];

var threads = new List<Thread> { new Thread(() => value = 1) };
for (int i = 0; i < seen.Length; i++)
{
    int reader = i;
    threads.Add(new Thread(() => seen[reader] = value));
}
foreach (var thread in threads) thread.Start();
foreach (var thread in threads) thread.Join();

int sum = 0;
foreach (int one in seen) sum += one;
Console.WriteLine(sum);
