namespace System.Threading.Tasks
{
    // Stands between a task and the several things that may complete it: a token, a timer, other tasks. It lets go
    // of the task when one of them has, so that the losers keep neither the task nor its result alive.
    internal sealed class Contest
    {
        private readonly Gate gate;
        private Task task;
        private CancellationTokenRegistration registration;
        private Gate registry;

        internal Contest(Task task, Gate gate)
        {
            this.task = task;
            this.gate = gate;
        }

        // The task, or null for a loser.
        internal Task Enter()
        {
            Task pending = task;
            if (pending == null) gate.Touch();
            return pending;
        }

        internal void Close()
        {
            task = null;
            // Under the model the token is left with an empty entry, which costs a search no step.
            if (!Scheduling.IsObserved()) registration.Unregister();
            registration = default(CancellationTokenRegistration);
        }

        internal void CancelOn(CancellationToken token)
        {
            CancellationTokenRegistration made = token.Watch(() => Enter()?.TryCancelUnlessRunning(token));
            registry = made.Gate;
            if (task != null) registration = made;
            else if (!Scheduling.IsObserved()) made.Unregister();
        }

        internal void SucceedAfter(int delay) => After(delay, false);

        internal void TimeOutAfter(int delay) => After(delay, true);

        internal void Follow(Task source) => source.WhenDone(() => Enter()?.TakeOutcomeOf(source));

        // Makes the source the task's result, if it is the first to complete.
        internal void Nominate<T>(T source) where T : Task
        {
            Func<Continuation> win = () =>
                Enter() is Task<T> first && first.TrySetResult(source) ? first.TakeContinuations() : null;
            if (!source.TryAdd(win)) win();
        }

        private void After(int delay, bool fails)
        {
            if (delay != Timeout.Infinite) ThreadPool.Queue(() => Expire(fails), delay);
        }

        private void Expire(bool fails)
        {
            if (task != null) registration.Unregister();
            else if (registry.Handle != null) registry.Touch();
            if (fails) Enter()?.TryTimeOut();
            else Enter()?.TrySucceed();
        }
    }
}
