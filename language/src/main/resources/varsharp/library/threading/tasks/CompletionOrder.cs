using System.Runtime.CompilerServices;

namespace System.Threading.Tasks
{
    // The tasks of a WhenEach, in the order in which they complete. Only the first enumeration gets any.
    [Called("WhenEach")]
    internal sealed class CompletionOrder<T> where T : Task
    {
        private readonly Gate gate = new Gate(0, "Task.WhenEach");
        private readonly Queue<T> ready = new Queue<T>();
        private readonly int count;
        private Task arrival;
        private bool enumerated;

        internal CompletionOrder(T[] tasks)
        {
            count = tasks.Length;
            foreach (T task in tasks)
            {
                if (task.IsCompleted) Add(task);
                else task.WhenDone(() => Add(task));
            }
        }

        internal async IAsyncEnumerable<T> Items(
            [EnumeratorCancellation] CancellationToken token = default(CancellationToken))
        {
            using (gate.Writing())
            {
                if (enumerated) yield break;
                enumerated = true;
            }
            for (int i = 0; i < count; i++)
            {
                token.ThrowIfCancellationRequested();
                await WhenAnyIsReady().WaitAsync(token);
                yield return Take();
            }
        }

        private void Add(T task)
        {
            Task awaited;
            using (gate.Writing())
            {
                ready.Enqueue(task);
                awaited = arrival;
                arrival = null;
            }
            awaited?.TrySucceed();
        }

        private Task WhenAnyIsReady()
        {
            using (gate.Writing()) return ready.Count > 0 ? Task.CompletedTask : arrival = new Task(Resumption.OnPool);
        }

        private T Take()
        {
            using (gate.Writing()) return ready.Dequeue();
        }
    }
}
