namespace System.Linq;

public static partial class Enumerable
{
    public static IEnumerable<int> Range(int start, int count)
    {
        if (count < 0 || (long)start + count - 1 > int.MaxValue) throw Require.OutOfRange("count");
        return count == 0 ? Empty<int>() : new RangeIterator(start, count);
    }

    [Called("Range")]
    internal sealed class RangeIterator : ListQuery<int>
    {
        private readonly int start;
        private readonly int length;
        private int given;

        public RangeIterator(int start, int length)
        {
            this.start = start;
            this.length = length;
        }

        public override int Count => length;
        protected override int At(int index) => start + index;
        protected override Query<int> Copy() => new RangeIterator(start, length);
        public override bool MoveNext() => state == Ready && given < length ? Yield(start + given++) : Finish();

        // Current stays.
        public override void Dispose() => state = Done;

        public override int IndexOf(int item) => (uint)(item - start) < (uint)length ? item - start : -1;
        public override IEnumerable<int> Skip(int count) =>
            count < length ? Range(start + count, length - count) : Empty<int>();
        public override IEnumerable<int> Take(int count) => count < length ? Range(start, count) : this;

        public override IEnumerable<TResult> Select<TResult>(Func<int, TResult> selector) =>
            new RangeSelectIterator<TResult>(this, start, length, selector);
    }

    internal sealed class RangeSelectIterator<TResult> : IteratorSelectIterator<int, TResult>
    {
        private readonly int start;
        private readonly int length;
        private int given;

        public RangeSelectIterator(RangeIterator range, int start, int length, Func<int, TResult> selector)
            : base(range, selector)
        {
            this.start = start;
            this.length = length;
        }

        public override bool MoveNext() =>
            state == Ready && given < length ? Yield(selector(start + given++)) : Finish();

        public override void AddTo(List<TResult> list)
        {
            for (int i = 0; i < length; i++) list.Add(selector(start + i));
        }
    }
}
