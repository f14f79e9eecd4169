namespace System.Threading.Channels
{
    // What a channel's reader and writer share.
    internal sealed class ChannelBuffer<T>
    {
        private readonly Gate gate = new Gate(0, "a channel");
        [Items] private readonly LinkedList<T> items = new LinkedList<T>();
        private readonly WaiterQueue<T, bool> readers;
        private readonly WaiterQueue<bool, T> writers;
        private readonly int capacity;
        private readonly BoundedChannelFullMode fullMode;
        private bool closed;

        // Completed by the next change, when somebody waits for one.
        private Task<bool> change;

        internal readonly Task Drained = new Task(Resumption.OnPool);
        internal Exception Failure;
        internal Action<T> OnDropped;

        // Keeps the items of a prioritized channel in order; null for any other.
        internal IComparer<T> Order;

        internal ChannelBuffer(int capacity, BoundedChannelFullMode fullMode)
        {
            this.capacity = capacity;
            this.fullMode = fullMode;
            readers = new WaiterQueue<T, bool>(gate);
            writers = new WaiterQueue<bool, T>(gate);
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
                found = items.Count > 0;
                value = found ? items.First.Value : default(T);
            }
            item = value;
            return found;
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
            var task = new Task<bool>(Resumption.OnPool);
            WaiterQueue<bool, T>.Waiter waiter = writers.Add(task, item);
            gate.Exit();
            waiter.GiveUp(token, Timeout.Infinite);
            return task;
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
            var task = new Task<T>(Resumption.OnPool);
            WaiterQueue<T, bool>.Waiter waiter = readers.Add(task, false);
            gate.Exit();
            waiter.GiveUp(token, Timeout.Infinite);
            return new ValueTask<T>(task);
        }

        // Ends a section. The item of a writer that is waiting takes the room at once.
        private T Get()
        {
            T item = items.First.Value;
            items.RemoveFirst();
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
            List<Task<T>> unserved = readers.IsEmpty ? null : readers.TakeAll();
            List<Task<bool>> refused = writers.IsEmpty ? null : writers.TakeAll();
            Leave(true);
            unserved?.ForEach(Refuse);
            refused?.ForEach(Refuse);
            return true;
        }

        private Task<TResult> Refusal<TResult>()
        {
            var task = new Task<TResult>(Resumption.Inline);
            Refuse(task);
            return task;
        }

        private void Refuse(Task task) =>
            End(task, Failure is OperationCanceledException ? Failure : new ChannelClosedException(Failure));

        // .NET reports none of a channel's exceptions as unobserved.
        private static void End(Task task, Exception failure)
        {
            if (failure == null) task.TrySucceed();
            else if (failure is OperationCanceledException canceled)
            {
                task.TryCancel(canceled.CancellationToken, canceled);
            }
            else if (task.TryFail(failure)) task.IgnoreFault();
        }

        // Ends a section, tells the waiters if it changed anything, and gives that back.
        private bool Leave(bool changed)
        {
            Task<bool> awaited = changed ? change : null;
            bool drained = changed && closed && items.Count == 0;
            if (changed) change = null;
            gate.Exit();
            if (drained) End(Drained, Failure);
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
