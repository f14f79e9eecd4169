// A long-lived cancellation token holds every callback that is registered with it.
class Request
{
    public readonly byte[] Body = new byte[20_000];
    public void Abort() => Console.WriteLine("aborted");
}

class Program
{
    static readonly CancellationTokenSource shutdown = new();

    static void Handle(Request request)
    {
        shutdown.Token.Register(request.Abort);
        Console.WriteLine($"handled {request.Body.Length} bytes");
    }

    static void Main()
    {
        Handle(new Request());
        Handle(new Request());
    }
}
