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

    public sealed class UnboundedPrioritizedChannelOptions<T> : ChannelOptions
    {
        public IComparer<T> Comparer { get; set; }
    }

    public sealed class BoundedChannelOptions : ChannelOptions
    {
        private BoundedChannelFullMode fullMode;

        public BoundedChannelOptions(int capacity)
        {
            if (capacity < 1) throw new ArgumentOutOfRangeException("capacity");
            Capacity = capacity;
        }

        public int Capacity { get; set; }

        public BoundedChannelFullMode FullMode
        {
            get => fullMode;
            set => fullMode = value is >= BoundedChannelFullMode.Wait and <= BoundedChannelFullMode.DropWrite
                ? value
                : throw new ArgumentOutOfRangeException("value");
        }
    }

    public static class Channel
    {
        public static Channel<T> CreateUnbounded<T>() => CreateBounded<T>(int.MaxValue);

        public static Channel<T> CreateUnbounded<T>(UnboundedChannelOptions options)
        {
            ChannelBuffer<T> buffer = Unbounded<T>(options);
            buffer.CanCount = !options.SingleReader;
            return new Channel<T>(buffer);
        }

        public static Channel<T> CreateBounded<T>(int capacity) =>
            CreateBounded<T>(new BoundedChannelOptions(capacity));

        public static Channel<T> CreateBounded<T>(BoundedChannelOptions options) => CreateBounded<T>(options, null);

        public static Channel<T> CreateBounded<T>(BoundedChannelOptions options, Action<T> itemDropped)
        {
            Require.NotNull(options, "options");
            if (options.Capacity < 1) throw new ArgumentOutOfRangeException("capacity");
            return new Channel<T>(
                new ChannelBuffer<T>(options.Capacity, options.FullMode, options) { OnDropped = itemDropped });
        }

        public static Channel<T> CreateUnboundedPrioritized<T>() =>
            CreateUnboundedPrioritized(new UnboundedPrioritizedChannelOptions<T>());

        public static Channel<T> CreateUnboundedPrioritized<T>(UnboundedPrioritizedChannelOptions<T> options)
        {
            ChannelBuffer<T> buffer = Unbounded<T>(options);
            buffer.Order = options.Comparer ?? Comparer<T>.Default;
            return new Channel<T>(buffer);
        }

        private static ChannelBuffer<T> Unbounded<T>(ChannelOptions options) => new ChannelBuffer<T>(
            int.MaxValue, BoundedChannelFullMode.Wait, options ?? throw new ArgumentNullException("options"));
    }

    public class Channel<T>
    {
        [Items] private readonly ChannelBuffer<T> buffer;

        internal Channel(ChannelBuffer<T> buffer)
        {
            this.buffer = buffer;
            Reader = new ChannelReader<T>(buffer);
            Writer = new ChannelWriter<T>(buffer);
        }

        public ChannelReader<T> Reader { get; }

        public ChannelWriter<T> Writer { get; }

        public static implicit operator ChannelReader<T>(Channel<T> channel) => channel.Reader;

        public static implicit operator ChannelWriter<T>(Channel<T> channel) => channel.Writer;
    }
}
