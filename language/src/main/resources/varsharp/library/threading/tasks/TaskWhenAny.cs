namespace System.Threading.Tasks
{
    // Tasks in the order in which they complete.
    public partial class Task
    {
        public static Task<Task> WhenAny(params Task[] tasks) => First(Snapshot(tasks));

        public static Task<Task> WhenAny(IEnumerable<Task> tasks) => First(Snapshot(tasks));

        public static Task<Task<TResult>> WhenAny<TResult>(params Task<TResult>[] tasks) => First(Snapshot(tasks));

        public static Task<Task<TResult>> WhenAny<TResult>(IEnumerable<Task<TResult>> tasks) => First(Snapshot(tasks));

        private static Task<T> First<T>(T[] tasks) where T : Task
        {
            if (tasks.Length == 0) throw new ArgumentException("The tasks argument contains no tasks.", "tasks");
            foreach (T task in tasks)
            {
                if (task.IsCompleted) return FromResult(task);
            }
            var first = new Task<T>(ResumptionAfter(tasks)) { LeavesContinuations = true, Keeps = tasks };
            Contest race = first.OpenContest();
            foreach (T task in tasks) race.Nominate(task);
            return first;
        }

        public static IAsyncEnumerable<Task> WhenEach(params Task[] tasks) => WhenEach((IEnumerable<Task>)tasks);

        public static IAsyncEnumerable<Task> WhenEach(IEnumerable<Task> tasks) =>
            new CompletionOrder<Task>(Snapshot(tasks)).Items();

        public static IAsyncEnumerable<Task<TResult>> WhenEach<TResult>(params Task<TResult>[] tasks) =>
            WhenEach<TResult>((IEnumerable<Task<TResult>>)tasks);

        public static IAsyncEnumerable<Task<TResult>> WhenEach<TResult>(IEnumerable<Task<TResult>> tasks) =>
            new CompletionOrder<Task<TResult>>(Snapshot(tasks)).Items();
    }
}
