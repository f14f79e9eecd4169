namespace System.Threading.Tasks
{
    // One of a chain of things to do when a task completes.
    [Called("continuation")]
    internal sealed class Continuation
    {
        internal Action Action;

        // May complete another task, and then gives that task's continuations. They run after it has returned, so
        // that it does not keep the tasks and their results alive meanwhile.
        internal Func<Continuation> Reaction;

        internal bool IsAwait;
        internal Continuation Next;

        // As in .NET, only the first await goes on inline; the others are queued before it starts.
        internal static void RunAll(Continuation first)
        {
            bool seenAwait = false;
            for (Continuation each = first; each != null; each = each.Next)
            {
                if (!each.IsAwait) continue;
                if (seenAwait)
                {
                    ThreadPool.Queue(each.Action, 0);
                    each.Action = null;
                }
                seenAwait = true;
            }
            for (; first != null; first = first.Next)
            {
                if (first.Action != null) first.Action();
                else if (first.Reaction != null) RunAll(first.React());
            }
        }

        private Continuation React()
        {
            Func<Continuation> once = Reaction;
            Reaction = null;
            return once();
        }
    }

    // Pool work that waits for a task. The pool holds it, so it is empty until the task completes and fills it.
    internal sealed class DeferredWork
    {
        internal Action Work;

        internal void Run() => Work();
    }
}
