namespace System.Threading.Channels
{
    public class ChannelClosedException : InvalidOperationException
    {
        public ChannelClosedException() : this(null) { }

        public ChannelClosedException(Exception innerException)
            : base("The channel has been closed.", innerException) { }
    }

    public enum BoundedChannelFullMode { Wait, DropNewest, DropOldest, DropWrite }

    public abstract class ChannelOptions
    {
        public bool SingleReader { get; set; }

        public bool SingleWriter { get; set; }

        public bool AllowSynchronousContinuations { get; set; }
    }

    public sealed class UnboundedChannelOptions : ChannelOptions { }

    public sealed class BoundedChannelOptions : ChannelOptions
    {
        public BoundedChannelOptions(int capacity) { Capacity = capacity; }

        public int Capacity { get; set; }

        public BoundedChannelFullMode FullMode { get; set; }
    }

    public static class Channel
    {
        public static Channel<T> CreateUnbounded<T>() => CreateBounded<T>(int.MaxValue);

        public static Channel<T> CreateUnbounded<T>(UnboundedChannelOptions options) => CreateUnbounded<T>();

        public static Channel<T> CreateBounded<T>(int capacity) =>
            CreateBounded<T>(new BoundedChannelOptions(capacity));

        public static Channel<T> CreateBounded<T>(BoundedChannelOptions options)
        {
            if (options.Capacity < 1) throw new ArgumentOutOfRangeException("capacity");
            return new Channel<T>(new ChannelBuffer<T>(options.Capacity, options.FullMode));
        }
    }

    public class Channel<T>
    {
        internal Channel(ChannelBuffer<T> buffer)
        {
            Reader = new ChannelReader<T>(buffer);
            Writer = new ChannelWriter<T>(buffer);
        }

        public ChannelReader<T> Reader { get; }

        public ChannelWriter<T> Writer { get; }

        public static implicit operator ChannelReader<T>(Channel<T> channel) => channel.Reader;

        public static implicit operator ChannelWriter<T>(Channel<T> channel) => channel.Writer;
    }

    public class ChannelReader<T>
    {
        [Items] private readonly ChannelBuffer<T> buffer;

        internal ChannelReader(ChannelBuffer<T> buffer) { this.buffer = buffer; }

        public Task Completion => buffer.Drained;

        public int Count => buffer.Count;

        public bool TryRead(out T item) => buffer.TryRead(out item);

        public async ValueTask<bool> WaitToReadAsync(CancellationToken cancellationToken = default(CancellationToken))
        {
            if (await buffer.WhenReady(false, cancellationToken)) return true;
            if (buffer.Failure != null) throw buffer.Failure;
            return false;
        }

        public async ValueTask<T> ReadAsync(CancellationToken cancellationToken = default(CancellationToken))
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
            new ValueTask<bool>(buffer.WhenReady(true, cancellationToken));

        public async ValueTask WriteAsync(T item, CancellationToken cancellationToken = default(CancellationToken))
        {
            cancellationToken.ThrowIfCancellationRequested();
            while (!TryWrite(item))
            {
                if (!await buffer.WhenReady(true, cancellationToken)) throw new ChannelClosedException(buffer.Failure);
            }
        }
    }
}
