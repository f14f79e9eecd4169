namespace System.Threading.Tasks
{
    // Tasks that complete when all of several have.
    public partial class Task
    {
        public static Task WhenAll(params Task[] tasks) => WhenAll((IEnumerable<Task>)tasks);

        public static Task WhenAll(IEnumerable<Task> tasks)
        {
            Task[] all = Snapshot(tasks);
            if (all.Length == 1) return all[0];
            var whole = new Task(ResumptionAfter(all)) { LeavesContinuations = true };
            int faultsBefore = Fault.Count;
            whole.UseStandIns(all);
            whole.CompleteAfter(all, 0, () =>
            {
                if (!whole.TakeFailuresOf(all, faultsBefore)) whole.TrySucceed();
            });
            return whole;
        }

        public static Task<TResult[]> WhenAll<TResult>(params Task<TResult>[] tasks) =>
            WhenAll<TResult>((IEnumerable<Task<TResult>>)tasks);

        public static Task<TResult[]> WhenAll<TResult>(IEnumerable<Task<TResult>> tasks)
        {
            Task<TResult>[] all = Snapshot(tasks);
            var whole = new Task<TResult[]>(ResumptionAfter(all)) { LeavesContinuations = true, Keeps = all };
            whole.BeHeldBy(all);
            whole.CompleteAfter(all, 0, () =>
            {
                if (whole.TakeFailuresOf(all, int.MaxValue)) return;
                var results = new TResult[all.Length];
                for (int i = 0; i < all.Length; i++) results[i] = all[i].Result;
                whole.TrySetResult(results);
            });
            return whole;
        }

        // Unlike WhenAll's, this task takes over no exception.
        internal static Task After(Task[] tasks)
        {
            Task[] all = Snapshot(tasks);
            var whole = new Task(ResumptionAfter(all)) { LeavesContinuations = true, Keeps = all };
            whole.BeHeldBy(all);
            whole.CompleteAfter(all, 0, () => whole.TrySucceed());
            return whole;
        }

        // Each unfinished part holds the whole, though the whole waits for only one at a time.
        private void BeHeldBy(Task[] parts)
        {
            if (!Scheduling.IsObserved()) return;
            foreach (Task part in parts) part.AtCompletion(() => GC.KeepAlive(this));
        }

        // Where no result is needed, nothing holds the parts: neither the whole nor each other.
        private void UseStandIns(Task[] parts)
        {
            if (!Scheduling.IsObserved()) return;
            for (int i = 0; i < parts.Length; i++) parts[i] = parts[i].StandInFor(this);
        }

        // A task without a result that completes in the same step as this one.
        private Task StandInFor(Task whole)
        {
            var standIn = new Task(Resumption, gate) { Keeps = whole };
            if (status < TaskStatus.RanToCompletion) Append(new Continuation { Reaction = standIn.TakeContinuations });
            AtCompletion(() =>
            {
                standIn.fault = fault;
                standIn.cancellation = cancellation;
                if (status == TaskStatus.Canceled) standIn.Token = Token;
                standIn.Settle(status);
            });
            return standIn;
        }

        // Waits for the tasks in turn, and not with a shared counter, so the order in which they end is no conflict.
        private Continuation CompleteAfter(Task[] tasks, int from, Action complete)
        {
            for (int i = from; i < tasks.Length; i++)
            {
                int next = i + 1;
                if (tasks[i].TryAdd(() => CompleteAfter(tasks, next, complete))) return null;
            }
            complete();
            return TakeContinuations();
        }

        private static Resumption ResumptionAfter(Task[] tasks)
        {
            foreach (Task task in tasks)
            {
                if (task.Resumption == Resumption.Inline) return Resumption.Inline;
            }
            return Resumption.OnPool;
        }

        // The first so many faults of the run are taken in the order of their tasks, and later ones as they happened.
        private bool TakeFailuresOf(Task[] completed, int faultsBefore)
        {
            var all = new List<Exception>();
            List<Fault> later = null;
            Task canceled = null;
            foreach (Task task in completed)
            {
                if (task.fault?.Number > faultsBefore) (later ??= new List<Fault>()).Add(task.fault);
                else if (task.fault != null) all.AddRange(task.fault.Observe());
                if (canceled == null && task.status == TaskStatus.Canceled) canceled = task;
            }
            if (later != null)
            {
                later.Sort((first, second) => first.Number - second.Number);
                foreach (Fault each in later) all.AddRange(each.Observe());
            }
            if (all.Count > 0) return TryFail(all.ToArray());
            return canceled != null && TakeOutcomeOf(canceled);
        }

        private static T[] Snapshot<T>(IEnumerable<T> tasks) where T : Task
        {
            if (tasks == null) throw new ArgumentNullException("tasks");
            var copy = new List<T>();
            foreach (T task in tasks)
            {
                if (task == null) throw new ArgumentException("The tasks argument included a null value.", "tasks");
                copy.Add(task);
            }
            return copy.ToArray();
        }
    }
}
