namespace System.Collections.Concurrent
{
    // The items of a concurrent collection behind one gate. They are taken from the head, but for a bag's.
    internal class GuardedChain<T>
    {
        private readonly Gate gate = new Gate(0, "a concurrent collection");
        [Items] private Link head;
        private Link tail;
        [Count] private int count;

        internal int Count
        {
            get
            {
                using (gate.Reading()) return count;
            }
        }

        internal void AddLast(T item)
        {
            using (gate.Writing()) Insert(item, tail, null);
        }

        internal void AddFirst(T[] items)
        {
            using (gate.Writing())
            {
                foreach (T item in items) Insert(item, null, head);
            }
        }

        internal bool TryPeek(out T item)
        {
            Link found;
            using (gate.Reading())
            {
                found = Next(head, tail);
                Peeked(found);
            }
            return Give(found, out item);
        }

        internal bool TryTake(out T item)
        {
            Link taken;
            using (gate.Writing()) taken = Remove();
            return Give(taken, out item);
        }

        internal T[] TakeUpTo(int most)
        {
            using (gate.Writing())
            {
                var items = new T[Math.Min(most, count)];
                for (int i = 0; i < items.Length; i++) items[i] = Remove().Item;
                return items;
            }
        }

        internal void Clear()
        {
            using (gate.Writing())
            {
                head = tail = null;
                count = 0;
                Cleared();
            }
        }

        internal T[] ToArray()
        {
            using (gate.Reading())
            {
                var items = new T[count];
                int i = 0;
                for (Link link = head; link != null; link = link.After) items[i++] = link.Item;
                Copied(head);
                return items;
            }
        }

        internal IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)ToArray()).GetEnumerator();

        // The rest is called within sections. This gives the link that the calling thread would take.
        protected virtual Link Next(Link first, Link last) => first;

        protected virtual object TagOfNewLink() => null;

        protected virtual void Peeked(Link link) { }

        protected virtual void Taken(Link link) { }

        protected virtual void Copied(Link first) { }

        protected virtual void Cleared() { }

        private void Insert(T item, Link before, Link after)
        {
            var link = new Link { Item = item, Tag = TagOfNewLink() };
            Join(before, link);
            Join(link, after);
            count++;
        }

        private Link Remove()
        {
            Link taken = Next(head, tail);
            if (taken == null) return null;
            Join(taken.Before, taken.After);
            taken.Before = taken.After = null;
            count--;
            Taken(taken);
            return taken;
        }

        private void Join(Link before, Link after)
        {
            if (before == null) head = after;
            else before.After = after;
            if (after == null) tail = before;
            else after.Before = before;
        }

        private static bool Give(Link link, out T item)
        {
            item = link == null ? default(T) : link.Item;
            return link != null;
        }

        internal sealed class Link
        {
            [Item] internal T Item;
            [After] internal Link After;
            internal Link Before;
            internal object Tag;
        }
    }
}
