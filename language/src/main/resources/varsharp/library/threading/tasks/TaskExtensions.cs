namespace System.Threading.Tasks
{
    public static class TaskExtensions
    {
        public static Task Unwrap(this Task<Task> task) =>
            InnerIfKnown(task) ?? Task.Follow(task, new Task(Resumption.Inline), false);

        public static Task<TResult> Unwrap<TResult>(this Task<Task<TResult>> task) =>
            InnerIfKnown(task) ?? Task.Follow(task, new Task<TResult>(Resumption.Inline), false);

        private static T InnerIfKnown<T>(Task<T> task) where T : Task
        {
            Require.NotNull(task, "task");
            return task.SkipsAwait && task.IsCompletedSuccessfully ? task.Result : null;
        }
    }
}
