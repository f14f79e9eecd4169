var channel = System.Threading.Channels.Channel.CreateBounded<int[]>(1);
var producer = Task.Run(async () =>
{
    for (int i = 1; i <= 2; i++) await channel.Writer.WriteAsync(new[] { i });
    channel.Writer.Complete();
});
int sum = (await channel.Reader.ReadAsync())[0];
await foreach (int[] box in channel.Reader.ReadAllAsync()) sum += box[0];
await producer;
Console.WriteLine(sum);
