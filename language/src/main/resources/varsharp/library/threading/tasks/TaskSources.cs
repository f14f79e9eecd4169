using System.Runtime.CompilerServices;

namespace System.Threading.Tasks
{
    // Tasks made from results and from time.
    public partial class Task
    {
        public static Task CompletedTask => CompletedTaskHolder.Instance;

        public static Task<TResult> FromResult<TResult>(TResult result) =>
            CachedTasks.For(result) ?? Finished(result);

        internal static Task<TResult> Finished<TResult>(TResult result)
        {
            var task = new Task<TResult>(Resumption.Inline);
            task.TrySetResult(result);
            return task;
        }

        public static Task FromException(Exception exception)
        {
            var task = new Task(Resumption.Inline);
            task.TryFail(exception ?? throw new ArgumentNullException("exception"));
            return task;
        }

        public static Task<TResult> FromException<TResult>(Exception exception)
        {
            var task = new Task<TResult>(Resumption.Inline);
            task.TryFail(exception ?? throw new ArgumentNullException("exception"));
            return task;
        }

        public static Task FromCanceled(CancellationToken cancellationToken) =>
            Canceled(new Task(Resumption.Inline), cancellationToken);

        public static Task<TResult> FromCanceled<TResult>(CancellationToken cancellationToken) =>
            Canceled(new Task<TResult>(Resumption.Inline), cancellationToken);

        private static T Canceled<T>(T task, CancellationToken cancellationToken) where T : Task
        {
            if (!cancellationToken.IsCancellationRequested) throw new ArgumentOutOfRangeException("cancellationToken");
            task.TryCancel(cancellationToken, null);
            return task;
        }

        public static YieldAwaitable Yield() => new YieldAwaitable();

        public static Task Delay(TimeSpan delay) => Delay(delay, default(CancellationToken));

        public static Task Delay(TimeSpan delay, CancellationToken cancellationToken)
        {
            long milliseconds = delay.Ticks / TimeSpan.TicksPerMillisecond;
            if (milliseconds is < Timeout.Infinite or >= uint.MaxValue)
            {
                throw new ArgumentOutOfRangeException(
                    "delay",
                    "The value needs to translate in milliseconds to -1 (signifying an infinite timeout), 0, or a "
                    + "positive integer less than or equal to the maximum allowed timer duration.");
            }
            return Delay(Timeout.OfTimer(milliseconds, "delay"), cancellationToken);
        }

        public static Task Delay(int millisecondsDelay) => Delay(millisecondsDelay, default(CancellationToken));

        public static Task Delay(int millisecondsDelay, CancellationToken cancellationToken)
        {
            if (millisecondsDelay < Timeout.Infinite)
            {
                throw new ArgumentOutOfRangeException(
                    "millisecondsDelay",
                    "The value needs to be either -1 (signifying an infinite timeout), 0 or a positive integer.");
            }
            if (cancellationToken.IsCancellationRequested) return FromCanceled(cancellationToken);
            if (millisecondsDelay == 0) return CompletedTask;
            var task = new Task(Resumption.OnPool) { Token = cancellationToken };
            Contest ways = task.OpenContest();
            ways.CancelOn(cancellationToken);
            ways.SucceedAfter(millisecondsDelay);
            return task;
        }

        public Task WaitAsync(TimeSpan timeout) => WaitAsync(timeout, default(CancellationToken));

        public Task WaitAsync(CancellationToken cancellationToken) =>
            WaitAsync(Timeout.InfiniteTimeSpan, cancellationToken);

        public Task WaitAsync(TimeSpan timeout, CancellationToken cancellationToken) =>
            Limit(new Task(Resumption.OnPool), Timeout.OfTimer(timeout, "timeout"), cancellationToken);

        // Gives the task to await in this one's place: the proxy, unless there is nothing to limit.
        internal Task Limit(Task proxy, int timeout, CancellationToken token)
        {
            bool unlimited = timeout == Timeout.Infinite && !token.CanBeCanceled;
            if (unlimited || IsCompleted) return this;
            if (Resumption == Resumption.Inline || token.CanBeCanceled) proxy.ResumeInline();
            proxy.limited = this;
            proxy.Token = token;
            Contest ways = proxy.OpenContest();
            ways.Follow(this);
            ways.CancelOn(token);
            if (timeout == 0) proxy.TryTimeOut();
            else ways.TimeOutAfter(timeout);
            return proxy;
        }
    }

    internal static class CompletedTaskHolder
    {
        internal static readonly Task Instance = Make();

        private static Task Make()
        {
            var task = new Task(Resumption.Inline);
            task.TrySucceed();
            return task;
        }
    }
}
