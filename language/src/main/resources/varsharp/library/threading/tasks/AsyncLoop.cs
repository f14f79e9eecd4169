namespace System.Threading.Tasks
{
    // A parallel loop whose body is asynchronous. The first exception cancels the token that the bodies are given.
    internal sealed class AsyncLoop<TSource>
    {
        private readonly ParallelOptions options;
        private readonly Func<TSource, CancellationToken, ValueTask> body;
        private readonly CancellationTokenSource stop;
        private readonly SemaphoreSlim turn = new SemaphoreSlim(1);
        private readonly Gate gate = new Gate(0, "a parallel loop");
        private readonly List<Exception> failures = new List<Exception>();
        private readonly Task whole = new Task(Resumption.OnPool);
        private IAsyncEnumerator<TSource> items;

        internal AsyncLoop(ParallelOptions options, Func<TSource, CancellationToken, ValueTask> body)
        {
            this.options = options ?? throw new ArgumentNullException("parallelOptions");
            this.body = body ?? throw new ArgumentNullException("body");
            stop = CancellationTokenSource.CreateLinkedTokenSource(options.CancellationToken);
        }

        internal Task Run(IAsyncEnumerable<TSource> source)
        {
            if (options.CancellationToken.IsCancellationRequested) return Task.FromCanceled(options.CancellationToken);
            items = source.GetAsyncEnumerator(stop.Token);
            _ = Complete();
            return whole;
        }

        private async Task Complete()
        {
            await Work(1);
            try
            {
                await items.DisposeAsync();
            }
            catch (Exception failure)
            {
                failures.Add(failure);
            }
            stop.Dispose();
            if (options.CancellationToken.IsCancellationRequested) whole.TryCancel(options.CancellationToken, null);
            else if (failures.Count > 0) whole.TryFail(failures.ToArray());
            else whole.TrySucceed();
        }

        // A worker that has found an item starts the next worker, and in the end waits for it.
        private async Task Work(int number)
        {
            await Task.Yield();
            Task next = null;
            try
            {
                while (!stop.IsCancellationRequested && await TakeOne() is (true, var item))
                {
                    if (next == null && options.AllowsMoreThan(number)) next = Work(number + 1);
                    await body(item, stop.Token);
                    if (next != null && options.SeparatesItems) break;
                }
            }
            catch (Exception failure)
            {
                using (gate.Writing()) failures.Add(failure);
                stop.Cancel();
            }
            if (next != null) await next;
        }

        private async Task<(bool, TSource)> TakeOne()
        {
            await turn.WaitAsync();
            try
            {
                return await items.MoveNextAsync() ? (true, items.Current) : (false, default(TSource));
            }
            finally
            {
                turn.Release();
            }
        }
    }
}
