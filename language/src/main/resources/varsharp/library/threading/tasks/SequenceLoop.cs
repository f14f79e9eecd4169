namespace System.Threading.Tasks
{
    // A parallel loop over a sequence that makes its items as it goes, and so may be endless or wait for the loop's own
    // work. A worker that has found an item starts the next worker.
    internal sealed class SequenceLoop<TSource, TLocal>
    {
        private readonly ParallelLoop loop;
        private readonly ParallelOptions options;
        private readonly Func<TLocal> begin;
        private readonly Func<TSource, ParallelLoopState, long, TLocal, TLocal> body;
        private readonly Action<TLocal> end;
        private IEnumerator<TSource> items;
        private long taken;
        private bool exhausted;

        internal SequenceLoop(
            ParallelOptions options,
            Func<TLocal> begin,
            Func<TSource, ParallelLoopState, long, TLocal, TLocal> body,
            Action<TLocal> end)
        {
            loop = new ParallelLoop(options, body, true);
            this.options = options;
            this.begin = begin;
            this.body = body;
            this.end = end;
        }

        internal ParallelLoopResult Run(IEnumerable<TSource> source)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            var tasks = new List<Task>();
            using (items = source.GetEnumerator())
            {
                Worker first = NewWorker(1);
                first.Task.RunSynchronously();
                for (Worker each = first; each != null; each = each.Next)
                {
                    each.Task.WaitQuietly();
                    tasks.Add(each.Task);
                }
            }
            return loop.Await(tasks.ToArray());
        }

        private Worker NewWorker(int number)
        {
            var worker = new Worker { Number = number };
            worker.Task = Task.Prepared(() => Work(worker), null, options.CancellationToken, TaskCreationOptions.None);
            return worker;
        }

        private void Work(Worker me)
        {
            var state = new ParallelLoopState(loop);
            TLocal local = begin();
            try
            {
                while (TryTake(state, out TSource item))
                {
                    if (me.Next == null && options.AllowsMoreThan(me.Number))
                    {
                        (me.Next = NewWorker(me.Number + 1)).Task.Start();
                    }
                    local = body(item, state, state.Iteration, local);
                    if (me.Next != null && options.SeparatesItems) return;
                }
            }
            catch (Exception)
            {
                loop.Mark(ParallelLoop.Failed, long.MaxValue);
                throw;
            }
            finally
            {
                end(local);
            }
        }

        private bool TryTake(ParallelLoopState state, out TSource item)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            lock (this)
            {
                exhausted = exhausted || loop.Excludes(taken) || !items.MoveNext();
                item = exhausted ? default(TSource) : items.Current;
                state.Iteration = taken++;
                return !exhausted;
            }
        }

        private sealed class Worker
        {
            internal int Number;
            internal Task Task;
            internal Worker Next;
        }
    }
}
