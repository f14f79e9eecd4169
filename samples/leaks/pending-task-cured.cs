// The cure: whoever gives up cancels what is being waited for.
class Upload
{
    public readonly byte[] Payload = new byte[50_000];
}

class Program
{
    static readonly TaskCompletionSource<string> reply = new();

    static async Task Send(Upload upload)
    {
        string answer = await reply.Task;
        Console.WriteLine($"{answer}: {upload.Payload.Length} bytes");
    }

    static async Task Main()
    {
        await Task.WhenAny(Send(new Upload()), Task.Delay(10));
        reply.TrySetCanceled();
        Console.WriteLine("gave up");
    }
}
