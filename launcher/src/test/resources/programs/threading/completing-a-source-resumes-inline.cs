var source = new TaskCompletionSource<int>();
Task waiter = Wait(source.Task);
Task all = Task.WhenAll(waiter, source.Task);
Console.WriteLine("before");
source.SetResult(4);
Console.WriteLine($"after {waiter.IsCompleted} {all.IsCompleted}");

async Task Wait(Task<int> task)
{
    int thread = Thread.CurrentThread.ManagedThreadId;
    int value = await task.ConfigureAwait(false);
    Console.WriteLine($"got {value} {thread == Thread.CurrentThread.ManagedThreadId}");
}
