namespace System.Collections.Concurrent
{
    // Holds what .NET's queue does. That keeps its items in segments, and once somebody has peeked into a segment or
    // copied it, the items that are dequeued stay there until the queue moves on to the next.
    internal sealed class SegmentedChain<T> : GuardedChain<T>
    {
        private const int SmallestSegment = 32, LargestSegment = 1 << 20;

        private Segment oldest;
        private Segment newest;

        internal SegmentedChain() => Cleared();

        protected override object TagOfNewLink()
        {
            if (newest.IsFrozen || newest.Occupied == newest.Capacity)
            {
                int capacity = newest.IsPreserved ? SmallestSegment : Math.Min(newest.Capacity * 2, LargestSegment);
                newest = new Segment { Capacity = capacity };
            }
            newest.Occupied++;
            return newest;
        }

        protected override void Peeked(Link link) => (link == null ? newest : (Segment)link.Tag).IsPreserved = true;

        protected override void Taken(Link link)
        {
            oldest = (Segment)link.Tag;
            if (oldest.IsPreserved) oldest.Dequeued = new Leftover { Item = link.Item, Earlier = oldest.Dequeued };
            else oldest.Occupied--;
        }

        protected override void Copied(Link first)
        {
            for (Link link = first; link != null; link = link.After) Peeked(link);
            newest.IsPreserved = newest.IsFrozen = true;
        }

        protected override void Cleared() => oldest = newest = new Segment { Capacity = SmallestSegment };

        [Called("dequeued items, kept since a TryPeek or an enumeration")]
        [FreedBy("take items without peeking or enumerating first, or Clear the queue")]
        private sealed class Segment
        {
            internal int Capacity;
            internal int Occupied;
            internal bool IsPreserved;
            internal bool IsFrozen;
            internal Leftover Dequeued;
        }

        private sealed class Leftover
        {
            internal T Item;
            internal Leftover Earlier;
        }
    }
}
