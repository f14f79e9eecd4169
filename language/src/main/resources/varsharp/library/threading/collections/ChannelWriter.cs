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

        public ValueTask<bool> WaitToWriteAsync(CancellationToken cancellationToken = default(CancellationToken))
        {
            if (cancellationToken.IsCancellationRequested) return ValueTask.FromCanceled<bool>(cancellationToken);
            return buffer.WhenReady(true, cancellationToken);
        }

        public ValueTask WriteAsync(T item, CancellationToken cancellationToken = default(CancellationToken))
        {
            if (cancellationToken.IsCancellationRequested) return ValueTask.FromCanceled(cancellationToken);
            return new ValueTask(buffer.Write(item, cancellationToken));
        }
    }
}
