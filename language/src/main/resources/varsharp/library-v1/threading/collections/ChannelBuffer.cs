namespace System.Threading.Channels
{
    // What a channel's reader and writer share.
    internal sealed class ChannelBuffer<T>
    {
        private readonly Gate gate = new Gate(0, "a channel");
        [Items] private readonly LinkedList<T> items = new LinkedList<T>();
        private readonly int capacity;
        private readonly BoundedChannelFullMode fullMode;
        private bool closed;

        // Completed by the next change, when somebody waits for one.
        private Task<bool> change;

        internal readonly Task Drained = new Task(Resumption.OnPool);
        internal Exception Failure;

        internal ChannelBuffer(int capacity, BoundedChannelFullMode fullMode)
        {
            this.capacity = capacity;
            this.fullMode = fullMode;
        }

        internal int Count
        {
            get
            {
                using (gate.Reading()) return items.Count;
            }
        }

        private bool HasRoom => items.Count < capacity || fullMode != BoundedChannelFullMode.Wait;

        internal bool TryWrite(T item)
        {
            gate.Enter();
            bool accepted = !closed && HasRoom;
            if (accepted && items.Count == capacity)
            {
                if (fullMode == BoundedChannelFullMode.DropOldest) items.RemoveFirst();
                if (fullMode == BoundedChannelFullMode.DropNewest) items.RemoveLast();
            }
            if (accepted && items.Count < capacity) items.AddLast(item);
            return Leave(accepted);
        }

        internal bool TryRead(out T item)
        {
            gate.Enter();
            LinkedListNode<T> first = items.First;
            T value = first == null ? default(T) : first.Value;
            if (first != null) items.RemoveFirst();
            Leave(first != null);
            item = value;
            return first != null;
        }

        internal bool TryClose(Exception error)
        {
            gate.Enter();
            bool first = !closed;
            closed = true;
            if (first) Failure = error;
            return Leave(first);
        }

        // Ends a section, tells the waiters if it changed anything, and gives that back.
        private bool Leave(bool changed)
        {
            Task<bool> awaited = changed ? change : null;
            bool drained = changed && closed && items.Count == 0;
            if (changed) change = null;
            gate.Exit();
            if (drained && Failure != null) Drained.TryFail(Failure);
            else if (drained) Drained.TrySucceed();
            if (awaited != null) awaited.TrySetResult(true);
            return changed;
        }

        // True when there is an item to read or room to write; false when there never will be.
        internal async Task<bool> WhenReady(bool toWrite, CancellationToken token)
        {
            while (true)
            {
                token.ThrowIfCancellationRequested();
                Task next;
                using (gate.Writing())
                {
                    if (toWrite ? !closed && HasRoom : items.Count > 0) return true;
                    if (closed) return false;
                    next = change ?? (change = new Task<bool>(Resumption.OnPool));
                }
                await (token.CanBeCanceled ? Task.WhenAny(next.WaitAsync(token)) : next);
            }
        }
    }
}
