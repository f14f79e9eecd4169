namespace System.Runtime.CompilerServices
{
    // Drives the body of an async iterator. Each such method is lowered to a subclass.
    internal abstract class AsyncIterator<T> : Resumable<T>, IAsyncEnumerable<T>, IAsyncEnumerator<T>
    {
        private bool started;
        private bool finished;
        private Task<bool> step;
        private AmbientValues ambient;

        // Links the token given to GetAsyncEnumerator with the argument marked [EnumeratorCancellation].
        private CancellationTokenSource linked;
        private CancellationToken enumeratorToken;

        public T Current => current;

        public IAsyncEnumerator<T> GetAsyncEnumerator(CancellationToken cancellationToken = default(CancellationToken))
        {
            var fresh = (AsyncIterator<T>)Restart();
            fresh.enumeratorToken = cancellationToken;
            return fresh;
        }

        // The value that the body sees in its [EnumeratorCancellation] parameter.
        internal CancellationToken CombineTokens(CancellationToken argument)
        {
            if (!argument.CanBeCanceled) return enumeratorToken;
            if (!enumeratorToken.CanBeCanceled || enumeratorToken == argument) return argument;
            linked = CancellationTokenSource.CreateLinkedTokenSource(argument, enumeratorToken);
            return linked.Token;
        }

        public ValueTask<bool> MoveNextAsync() => finished ? new ValueTask<bool>(false) : new ValueTask<bool>(Step());

        public ValueTask DisposeAsync()
        {
            if (!started) finished = true;
            if (finished) return default(ValueTask);
            disposing = true;
            return new ValueTask(Step());
        }

        private Task<bool> Step()
        {
            started = true;
            ambient = AmbientValues.Current;
            Task<bool> mine = step = new Task<bool>(Resumption.Inline) { Keeps = this };
            Advance();
            return mine;
        }

        private void Advance()
        {
            bool suspended = false;
            Exception failure = null;
            AmbientValues outer = AmbientValues.Exchange(ambient);
            try
            {
                suspended = MoveNext();
            }
            catch (Exception thrown)
            {
                failure = thrown;
            }
            ambient = AmbientValues.Flowing(AmbientValues.Exchange(outer));
            INotifyCompletion awaiter = awaited;
            awaited = null;
            if (awaiter != null)
            {
                Awaiting.Resume(awaiter, Advance);
                return;
            }
            ambient = null;
            finished = !suspended;
            if (finished)
            {
                current = default(T);
                linked?.Dispose();
            }
            if (failure == null) step.TrySetResult(suspended);
            else if (failure is OperationCanceledException canceled)
            {
                step.TryCancel(canceled.CancellationToken, canceled);
            }
            else step.TryFail(failure);
        }
    }
}
