// Newer than the reference runtime: the expected output is model-labelled from the library's documentation.
Random random = Random.Shared;
int same = 0;
Parallel.For(0, 4, _ =>
{
    for (int i = 0; i < 2000; i++) random.Next(10);
    var other = new Thread(() => { if (Random.Shared == random) Interlocked.Increment(ref same); });
    other.Start();
    other.Join();
});
Console.WriteLine(same);
