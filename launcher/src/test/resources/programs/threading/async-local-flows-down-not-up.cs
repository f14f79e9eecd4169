var name = new AsyncLocal<string>();
await Rename("first");
Console.WriteLine(name.Value ?? "unset");
name.Value = "outer";
await Task.WhenAll(Rename("inner"));
await Task.Run(() => { Console.WriteLine(name.Value); name.Value = "task"; });
var thread = new Thread(() => Console.WriteLine(name.Value));
thread.Start();
thread.Join();
await foreach (string seen in Stream()) Console.WriteLine(seen);

async Task Rename(string text)
{
    name.Value = text;
    await Task.Delay(1);
    Console.WriteLine(name.Value);
}

async IAsyncEnumerable<string> Stream()
{
    await Task.Yield();
    yield return name.Value;
}
