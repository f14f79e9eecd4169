namespace System.Threading.Tasks;

// .NET shares the finished tasks of the commonest results.
internal static class CachedTasks
{
    private const int Least = -1;
    private const int Greatest = 8;

    // Null if that result has no shared task.
    internal static Task<T> For<T>(T result)
    {
        if (typeof(T) == typeof(int))
        {
            int number = (int)(object)result;
            if (number is < Least or > Greatest) return null;
            return (Task<T>)(object)Small.Tasks[number - Least];
        }
        if (result is true && typeof(T) == typeof(bool)) return (Task<T>)(object)True.Instance;
        return result == null || (default(T) != null && IsZero(result)) ? Default<T>.Instance : null;
    }

    private static bool IsZero<T>(T value) => value switch
    {
        double number => number == 0 && 1 / number > 0,
        float number => number == 0 && 1 / number > 0,
        decimal number => number == 0 && number.Scale == 0,
        bool or char or sbyte or byte or short or ushort or uint or long or ulong or Enum or TimeSpan or Guid =>
            value.Equals(default(T)),
        _ => false
    };

    private static class Default<T>
    {
        internal static readonly Task<T> Instance = Task.Finished(default(T));
    }

    private static class True
    {
        internal static readonly Task<bool> Instance = Task.Finished(true);
    }

    private static class Small
    {
        internal static readonly Task<int>[] Tasks = Make();

        private static Task<int>[] Make()
        {
            var tasks = new Task<int>[Greatest - Least + 1];
            for (int i = 0; i < tasks.Length; i++) tasks[i] = Task.Finished(Least + i);
            return tasks;
        }
    }
}
