namespace System.Threading.Channels
{
    // How a channel's callers wait, and are told.
    internal sealed partial class ChannelBuffer<T>
    {
        private Task<TResult> Refusal<TResult>()
        {
            var task = new Task<TResult>(Resumption.Inline);
            Refuse(task);
            return task;
        }

        private void Refuse(Task task) =>
            End(task, Failure is OperationCanceledException ? Failure : new ChannelClosedException(Failure));

        // .NET reports none of a channel's exceptions as unobserved.
        private static void End(Task task, Exception failure)
        {
            if (failure == null) task.TrySucceed();
            else if (failure is OperationCanceledException canceled)
            {
                task.TryCancel(canceled.CancellationToken, canceled);
            }
            else if (task.TryFail(failure)) task.IgnoreFault();
        }

        // True when there is an item to read or room to write; false when there never will be.
        internal ValueTask<bool> WhenReady(bool toWrite, CancellationToken token)
        {
            gate.Enter();
            bool ready = toWrite ? !closed && HasRoom : items.Count > 0;
            if (!ready && !closed) return new ValueTask<bool>(Wait(toWrite ? wantRoom : wantItems, false, token));
            gate.Exit();
            if (ready || Failure == null) return new ValueTask<bool>(ready);
            var failed = new Task<bool>(Resumption.Inline);
            End(failed, Failure);
            return new ValueTask<bool>(failed);
        }

        // Ends a section.
        private Task<TResult> Wait<TResult, TLoad>(
            WaiterQueue<TResult, TLoad> queue, TLoad load, CancellationToken token)
        {
            bool reads = queue == (object)readers || queue == (object)wantItems;
            bool inline = resumesReadersInline && reads && !token.CanBeCanceled;
            var task = new Task<TResult>(inline ? Resumption.Inline : Resumption.OnPool);
            WaiterQueue<TResult, TLoad>.Waiter waiter = queue.Add(task, load);
            gate.Exit();
            waiter.GiveUp(token, Timeout.Infinite);
            return task;
        }

        // Ends a section, tells those who wait for what it changed, and gives back whether it changed anything.
        private bool Leave(bool changed)
        {
            bool hasItems = items.Count > 0;
            bool isOpen = !closed;
            List<Task<bool>> toRead = hasItems || closed ? wantItems.TakeAll() : null;
            List<Task<bool>> toWrite = HasRoom || closed ? wantRoom.TakeAll() : null;
            gate.Exit();
            if (changed && !isOpen && !hasItems) End(Drained, Failure);
            Tell(toRead, hasItems);
            Tell(toWrite, isOpen);
            return changed;
        }

        private void Tell(List<Task<bool>> waiting, bool ready)
        {
            if (waiting == null) return;
            foreach (Task<bool> task in waiting)
            {
                if (ready || Failure == null) task.TrySetResult(ready);
                else End(task, Failure);
            }
        }

        // .NET reuses one object for reads that wait without a token, and one for such writes. Each keeps its item.
        [Called("latest call that had to wait")]
        private sealed class LatestWaits
        {
            internal Task<T> Read;
            internal T Written;
        }
    }
}
