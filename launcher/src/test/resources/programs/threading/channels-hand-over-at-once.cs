using System.Threading.Channels;

var channel = Channel.CreateBounded<int>(1);
Task<int> early = channel.Reader.ReadAsync().AsTask(), late = channel.Reader.ReadAsync().AsTask();
Console.WriteLine($"{channel.Writer.TryWrite(1)} {channel.Writer.TryWrite(2)} {channel.Reader.Count} {await early} {await late}");
channel.Writer.TryWrite(3);
var source = new CancellationTokenSource();
Task four = channel.Writer.WriteAsync(4, source.Token).AsTask(), five = channel.Writer.WriteAsync(5).AsTask();
Task six = channel.Writer.WriteAsync(6).AsTask();
source.Cancel();
Console.WriteLine($"{channel.Reader.TryRead(out int item)} {item} {channel.Reader.TryPeek(out item)} {item}");
channel.Writer.Complete(new FormatException("closed"));
Try("four", () => four.GetAwaiter().GetResult());
Try("five", five.Wait);
Try("six", six.Wait);
Try("wait to write", () => channel.Writer.WaitToWriteAsync().AsTask().Wait());
Console.WriteLine(await channel.Reader.ReadAsync());
Try("read", () => channel.Reader.ReadAsync().AsTask().Wait());
Try("completion", channel.Reader.Completion.Wait);

foreach (var mode in new[] { BoundedChannelFullMode.DropOldest, BoundedChannelFullMode.DropNewest, BoundedChannelFullMode.DropWrite })
{
    var lossy = Channel.CreateBounded<int>(new BoundedChannelOptions(2) { FullMode = mode }, lost => Console.Write($"lost {lost}, "));
    for (int i = 1; i <= 4; i++) await lossy.Writer.WriteAsync(i);
    lossy.Writer.Complete();
    Console.WriteLine(string.Join(" ", lossy.Reader.ReadAllAsync().ToBlockingEnumerable()));
}

static void Try(string what, Action action)
{
    try { action(); Console.WriteLine(what + ": works"); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message.Replace("\n", " | ")}"); }
}
