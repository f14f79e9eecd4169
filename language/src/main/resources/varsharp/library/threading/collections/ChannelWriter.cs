namespace System.Threading.Channels
{
    public class ChannelWriter<T>
    {
        [Items] private readonly ChannelBuffer<T> buffer;

        internal ChannelWriter(ChannelBuffer<T> buffer) { this.buffer = buffer; }

        public bool TryWrite(T item) => buffer.TryWrite(item);

        public bool TryComplete(Exception error = null) => buffer.TryClose(error);

        public void Complete(Exception error = null)
        {
            if (!TryComplete(error)) throw new ChannelClosedException();
        }

        public ValueTask<bool> WaitToWriteAsync(CancellationToken cancellationToken = default(CancellationToken)) =>
            Scheduling.IsVersion1()
                ? new ValueTask<bool>(buffer.WhenReady(true, cancellationToken))
                : WaitOrRethrow(cancellationToken);

        private async ValueTask<bool> WaitOrRethrow(CancellationToken cancellationToken)
        {
            if (await buffer.WhenReady(true, cancellationToken)) return true;
            if (buffer.Failure != null) throw buffer.Failure;
            return false;
        }

        public ValueTask WriteAsync(T item, CancellationToken cancellationToken = default(CancellationToken))
        {
            if (Scheduling.IsVersion1()) return WriteByRetrying(item, cancellationToken);
            if (cancellationToken.IsCancellationRequested) return ValueTask.FromCanceled(cancellationToken);
            return new ValueTask(buffer.Write(item, cancellationToken));
        }

        private async ValueTask WriteByRetrying(T item, CancellationToken cancellationToken)
        {
            cancellationToken.ThrowIfCancellationRequested();
            while (!TryWrite(item))
            {
                if (!await buffer.WhenReady(true, cancellationToken)) throw new ChannelClosedException(buffer.Failure);
            }
        }
    }
}
