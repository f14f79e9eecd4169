namespace System.Threading.Channels
{
    public class ChannelReader<T>
    {
        [Items] private readonly ChannelBuffer<T> buffer;

        internal ChannelReader(ChannelBuffer<T> buffer) { this.buffer = buffer; }

        public Task Completion => buffer.Drained;

        public int Count => buffer.Count;

        public bool CanCount => true;

        public bool CanPeek => true;

        public bool TryPeek(out T item) => buffer.TryPeek(out item);

        public bool TryRead(out T item) => buffer.TryRead(out item);

        public async ValueTask<bool> WaitToReadAsync(CancellationToken cancellationToken = default(CancellationToken))
        {
            if (await buffer.WhenReady(false, cancellationToken)) return true;
            if (buffer.Failure != null) throw buffer.Failure;
            return false;
        }

        public ValueTask<T> ReadAsync(CancellationToken cancellationToken = default(CancellationToken))
        {
            if (Scheduling.IsVersion1()) return ReadByRetrying(cancellationToken);
            if (cancellationToken.IsCancellationRequested) return ValueTask.FromCanceled<T>(cancellationToken);
            return buffer.Read(cancellationToken);
        }

        private async ValueTask<T> ReadByRetrying(CancellationToken cancellationToken)
        {
            while (await buffer.WhenReady(false, cancellationToken))
            {
                if (TryRead(out T item)) return item;
            }
            throw new ChannelClosedException(buffer.Failure);
        }

        public IAsyncEnumerable<T> ReadAllAsync(CancellationToken cancellationToken = default(CancellationToken)) =>
            ReadAll(cancellationToken);

        private async IAsyncEnumerable<T> ReadAll(
            [System.Runtime.CompilerServices.EnumeratorCancellation] CancellationToken cancellationToken)
        {
            while (await WaitToReadAsync(cancellationToken))
            {
                while (TryRead(out T item)) yield return item;
            }
        }
    }
}
