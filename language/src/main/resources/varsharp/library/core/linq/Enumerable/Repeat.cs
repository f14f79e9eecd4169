namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<TResult> Repeat<TResult>(TResult element, int count)
    {
        if (count < 0) throw Require.OutOfRange("count");
        return count == 0 ? Empty<TResult>() : new RepeatIterator<TResult>(element, count);
    }

    [Called("Repeat")]
    internal sealed class RepeatIterator<T> : ListQuery<T>
    {
        private readonly int length;

        public RepeatIterator(T element, int length)
        {
            current = element;
            this.length = length;
        }

        public override int Count => length;
        protected override T At(int index) => current;
        protected override Query<T> Copy() => new RepeatIterator<T>(current, length);
        public override void Dispose() => state = Done;
        public override int IndexOf(T item) => Comparing.Equal(current, item) ? 0 : -1;
        public override IEnumerable<T> Skip(int count) => count < length ? Repeat(current, length - count) : Empty<T>();
        public override IEnumerable<T> Take(int count) => count < length ? Repeat(current, count) : this;
    }
}
