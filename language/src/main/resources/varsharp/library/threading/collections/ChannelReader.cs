namespace System.Threading.Channels
{
    public class ChannelReader<T>
    {
        [Items] private readonly ChannelBuffer<T> buffer;

        internal ChannelReader(ChannelBuffer<T> buffer) { this.buffer = buffer; }

        public Task Completion => buffer.Drained;

        public int Count => CanCount ? buffer.Count : throw new NotSupportedException();

        public bool CanCount => buffer.CanCount;

        public bool CanPeek => true;

        public bool TryPeek(out T item) => buffer.TryPeek(out item);

        public bool TryRead(out T item) => buffer.TryRead(out item);

        public ValueTask<bool> WaitToReadAsync(CancellationToken cancellationToken = default(CancellationToken))
        {
            if (cancellationToken.IsCancellationRequested) return ValueTask.FromCanceled<bool>(cancellationToken);
            return buffer.WhenReady(false, cancellationToken);
        }

        public ValueTask<T> ReadAsync(CancellationToken cancellationToken = default(CancellationToken))
        {
            if (cancellationToken.IsCancellationRequested) return ValueTask.FromCanceled<T>(cancellationToken);
            return buffer.Read(cancellationToken);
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
