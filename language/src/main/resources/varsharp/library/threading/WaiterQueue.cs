namespace System.Threading
{
    // The callers that await something, oldest first. It is used only in sections of its owner's gate.
    internal sealed class WaiterQueue<TResult, TLoad>
    {
        private readonly Gate gate;
        private Waiter first;
        private Waiter last;

        internal WaiterQueue(Gate gate) { this.gate = gate; }

        internal Waiter Add(Task<TResult> task, TLoad load)
        {
            var added = new Waiter(gate, task, load);
            if (IsEmpty) first = added;
            else last.Next = added;
            return last = added;
        }

        internal bool IsEmpty
        {
            get
            {
                while (first != null && !first.IsWaiting) first = first.Leave();
                if (first == null) last = null;
                return first == null;
            }
        }

        // Null if nobody waits. The caller completes the task, after its section.
        internal Task<TResult> Take(out TLoad load)
        {
            load = IsEmpty ? default(TLoad) : first.Load;
            Task<TResult> taken = first?.Claim();
            if (first != null) first = first.Leave();
            return taken;
        }

        // Null if nobody waits.
        internal List<Task<TResult>> TakeAll()
        {
            if (IsEmpty) return null;
            var all = new List<Task<TResult>>();
            while (!IsEmpty) all.Add(first.Claim());
            return all;
        }

        // Whoever claims it completes its task. Its token and its timer then hold nothing through it.
        [Called("waiting call")]
        internal sealed class Waiter
        {
            private readonly Gate gate;
            private Task<TResult> task;
            private CancellationTokenRegistration registration;

            internal TLoad Load;
            internal Waiter Next;

            internal Waiter(Gate gate, Task<TResult> task, TLoad load)
            {
                this.gate = gate;
                this.task = task;
                Load = load;
            }

            internal bool IsWaiting => task != null;

            internal Task<TResult> Claim()
            {
                Task<TResult> claimed = task;
                task = null;
                Load = default(TLoad);
                // Under the model the token is left with an empty entry, which costs a search no step.
                if (!Scheduling.IsObserved()) registration.Unregister();
                registration = default(CancellationTokenRegistration);
                return claimed;
            }

            internal Waiter Leave()
            {
                Waiter next = Next;
                Next = null;
                return next;
            }

            // Call it after the section that added this waiter.
            internal void GiveUp(CancellationToken token, int timeout)
            {
                if (token.CanBeCanceled) CancelOn(token);
                if (timeout != Timeout.Infinite) ThreadPool.Queue(Expire, timeout);
            }

            private void CancelOn(CancellationToken token)
            {
                CancellationTokenRegistration made =
                    token.Watch(() => Withdraw()?.TryCancel(token, new OperationCanceledException(token)));
                if (IsWaiting) registration = made;
            }

            private void Expire() => Withdraw()?.TrySetResult(default(TResult));

            private Task<TResult> Withdraw()
            {
                using (gate.Writing()) return Claim();
            }
        }
    }
}
