namespace System.Threading
{
    // The callbacks of a token source, which run newest first. A registration holds the whole list, as on .NET.
    internal sealed class CancellationCallbacks
    {
        internal readonly CancellationTokenSource Source;

        // It is not the source's gate, so that registering does not conflict with polling the token.
        internal readonly Gate Gate;

        private Entry newest;
        private bool notified;
        private bool closed;
        private Entry running;
        private object runner;

        // Completed when the running callback returns, if another thread waits for that.
        private Task returned;

        internal CancellationCallbacks(CancellationTokenSource source, Gate gate)
        {
            Source = source;
            Gate = gate;
        }

        // What a disposed source has in this list's place.
        internal CancellationCallbacks Closed() => new CancellationCallbacks(Source, Gate) { closed = true };

        internal CancellationTokenRegistration Add(Action action, bool flows)
        {
            using (Gate.Writing())
            {
                if (!notified && !closed) return Link(action, flows);
            }
            if (!closed || Source.IsCancellationRequested) action();
            return default(CancellationTokenRegistration);
        }

        private CancellationTokenRegistration Link(Action action, bool flows)
        {
            var entry = new Entry { List = this, Action = action, Flows = flows, Older = newest, IsListed = true };
            if (flows) entry.Ambient = AmbientValues.Capture();
            if (newest != null) newest.Newer = entry;
            return new CancellationTokenRegistration(newest = entry);
        }

        internal bool Remove(Entry entry)
        {
            using (Gate.Writing()) return Drop(entry);
        }

        // If another thread is running the callback, gives a task that completes when it has returned.
        internal Task RemoveOrFollow(Entry entry)
        {
            using (Gate.Writing())
            {
                if (Drop(entry) || running != entry || runner == Thread.CurrentStrand()) return null;
                return returned ??= new Task(Resumption.OnPool);
            }
        }

        // False if the callbacks have been run.
        internal bool TryClear()
        {
            using (Gate.Writing())
            {
                while (!notified && newest != null) Drop(newest);
                return !notified;
            }
        }

        private bool Drop(Entry entry)
        {
            if (!entry.IsListed) return false;
            Unlink(entry);
            entry.Action = null;
            entry.Ambient = null;
            return true;
        }

        private void Unlink(Entry entry)
        {
            if (entry.Newer == null) newest = entry.Older;
            else entry.Newer.Older = entry.Older;
            if (entry.Older != null) entry.Older.Newer = entry.Newer;
            entry.Older = entry.Newer = null;
            entry.IsListed = false;
        }

        internal void RunAll(bool throwOnFirstException)
        {
            if (Begin()) RunTaken(throwOnFirstException);
        }

        internal Task RunLater() => Begin() ? Task.Run(() => RunTaken(false)) : Task.CompletedTask;

        // Takes the first callback; false if there is none, or another thread came first.
        private bool Begin()
        {
            using (Gate.Writing())
            {
                if (notified) return false;
                notified = true;
                TakeNext(true);
                return running != null;
            }
        }

        private void RunTaken(bool throwOnFirstException)
        {
            runner = Thread.CurrentStrand();
            List<Exception> failures = null;
            while (running != null)
            {
                bool goesOn = !throwOnFirstException;
                try
                {
                    running.Run();
                    goesOn = true;
                }
                catch (Exception failure) when (!throwOnFirstException)
                {
                    (failures ??= new List<Exception>()).Add(failure);
                }
                finally
                {
                    Advance(goesOn);
                }
            }
            if (failures != null) throw new AggregateException(failures);
        }

        private void Advance(bool goesOn)
        {
            Task awaited;
            using (Gate.Writing())
            {
                awaited = returned;
                returned = null;
                TakeNext(goesOn);
            }
            awaited?.TrySucceed();
        }

        private void TakeNext(bool goesOn)
        {
            running = goesOn ? newest : null;
            if (running != null) Unlink(running);
        }

        [Called("registered callback"), FreedBy("dispose of the registration that Register returned")]
        internal sealed class Entry
        {
            internal CancellationCallbacks List;
            internal Action Action;
            internal AmbientValues Ambient;
            internal bool Flows;
            internal bool IsListed;
            internal Entry Older;
            internal Entry Newer;

            internal void Run()
            {
                if (Flows) AmbientValues.Run(Ambient, Action);
                else Action();
            }
        }
    }
}
