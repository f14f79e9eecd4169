using System.Threading.Channels;

var channel = Channel.CreateBounded<int>(2);
Task producer = Task.Run(async () =>
{
    for (int i = 0; i < 6; i++) await channel.Writer.WriteAsync(i);
    channel.Writer.Complete();
});
await foreach (int item in channel.Reader.ReadAllAsync()) Console.Write(item);
await channel.Reader.Completion;
try { await channel.Reader.ReadAsync(); }
catch (ChannelClosedException e) { Console.WriteLine(" " + e.Message); }

var latest = Channel.CreateBounded<int>(new BoundedChannelOptions(2) { FullMode = BoundedChannelFullMode.DropOldest });
for (int i = 0; i < 5; i++) latest.Writer.TryWrite(i);
while (latest.Reader.TryRead(out int kept)) Console.WriteLine(kept);
try { await latest.Reader.WaitToReadAsync(new CancellationTokenSource(5).Token); }
catch (OperationCanceledException) { Console.WriteLine("gave up"); }
