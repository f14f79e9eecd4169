using System.Collections.Concurrent;

namespace System.Threading.Channels
{
    // What a channel's reader and writer share.
    internal sealed partial class ChannelBuffer<T>
    {
        private readonly Gate gate = new Gate(0, "a channel");
        [Items] private readonly LinkedList<T> items = new LinkedList<T>();
        private readonly WaiterQueue<T, bool> readers;
        private readonly WaiterQueue<bool, T> writers;
        private readonly WaiterQueue<bool, bool> wantItems;
        private readonly WaiterQueue<bool, bool> wantRoom;
        private readonly LatestWaits latest = new LatestWaits();
        private readonly int capacity;
        private readonly BoundedChannelFullMode fullMode;
        private readonly bool resumesReadersInline;
        private bool closed;

        // .NET's unbounded channel is a ConcurrentQueue. From the first peek on, this holds what that would.
        private SegmentedChain<T> peeked;

        internal readonly Task Drained = new Task(Resumption.OnPool);
        internal Exception Failure;
        internal Action<T> OnDropped;
        internal bool CanCount = true;

        // Keeps the items of a prioritized channel in order; null for any other.
        internal IComparer<T> Order;

        internal ChannelBuffer(int capacity, BoundedChannelFullMode fullMode, ChannelOptions options)
        {
            resumesReadersInline = options.AllowSynchronousContinuations;
            this.capacity = capacity;
            this.fullMode = fullMode;
            readers = new WaiterQueue<T, bool>(gate);
            writers = new WaiterQueue<bool, T>(gate);
            wantItems = new WaiterQueue<bool, bool>(gate);
            wantRoom = new WaiterQueue<bool, bool>(gate);
        }

        internal int Count
        {
            get
            {
                using (gate.Reading()) return items.Count;
            }
        }

        private bool HasRoom => items.Count < capacity || fullMode != BoundedChannelFullMode.Wait;

        internal bool TryPeek(out T item)
        {
            bool found;
            T value;
            using (gate.Reading())
            {
                if (Scheduling.IsObserved() && capacity == int.MaxValue && Order == null) NotePeek();
                found = items.Count > 0;
                value = found ? items.First.Value : default(T);
            }
            item = value;
            return found;
        }

        private void NotePeek()
        {
            if (peeked == null)
            {
                peeked = new SegmentedChain<T>();
                foreach (T item in items) peeked.AddLast(item);
            }
            peeked.TryPeek(out _);
        }

        internal bool TryWrite(T item)
        {
            gate.Enter();
            return Put(item);
        }

        internal Task Write(T item, CancellationToken token)
        {
            gate.Enter();
            if (closed || HasRoom) return Put(item) ? Task.CompletedTask : Refusal<bool>();
            if (!token.CanBeCanceled && writers.IsEmpty) latest.Written = item;
            return Wait(writers, item, token);
        }

        // Ends a section. A reader that is waiting gets the item at once.
        private bool Put(T item)
        {
            if (closed || !HasRoom) return Leave(false);
            Task<T> reader = readers.Take(out _);
            if (reader != null)
            {
                gate.Exit();
                return reader.TrySetResult(item);
            }
            bool full = items.Count == capacity;
            T dropped = full ? MakeRoom(item) : default(T);
            if (items.Count < capacity) Store(item);
            Leave(true);
            if (full) OnDropped?.Invoke(dropped);
            return true;
        }

        // Gives the item that is dropped.
        private T MakeRoom(T item)
        {
            if (fullMode == BoundedChannelFullMode.DropWrite) return item;
            LinkedListNode<T> victim = fullMode == BoundedChannelFullMode.DropOldest ? items.First : items.Last;
            items.Remove(victim);
            return victim.Value;
        }

        private void Store(T item)
        {
            peeked?.AddLast(item);
            LinkedListNode<T> before = items.Last;
            while (Order != null && before != null && Order.Compare(before.Value, item) > 0) before = before.Previous;
            if (before == null) items.AddFirst(item);
            else items.AddAfter(before, item);
        }

        internal bool TryRead(out T item)
        {
            gate.Enter();
            bool found = items.Count > 0;
            if (!found) gate.Exit();
            item = found ? Get() : default(T);
            return found;
        }

        internal ValueTask<T> Read(CancellationToken token)
        {
            gate.Enter();
            if (items.Count > 0) return new ValueTask<T>(Get());
            if (closed)
            {
                gate.Exit();
                return new ValueTask<T>(Refusal<T>());
            }
            bool reused = !token.CanBeCanceled && readers.IsEmpty;
            Task<T> task = Wait(readers, false, token);
            if (reused) latest.Read = task;
            return new ValueTask<T>(task);
        }

        // Ends a section. The item of a writer that is waiting takes the room at once.
        private T Get()
        {
            T item = items.First.Value;
            items.RemoveFirst();
            peeked?.TryTake(out _);
            Task<bool> writer = writers.Take(out T waiting);
            if (writer != null) Store(waiting);
            Leave(true);
            writer?.TrySetResult(true);
            return item;
        }

        internal bool TryClose(Exception error)
        {
            gate.Enter();
            if (closed) return Leave(false);
            closed = true;
            Failure = error;
            List<Task<T>> unserved = readers.TakeAll();
            List<Task<bool>> refused = writers.TakeAll();
            Leave(true);
            unserved?.ForEach(Refuse);
            refused?.ForEach(Refuse);
            return true;
        }
    }
}
