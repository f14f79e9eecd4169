namespace System.Threading.Channels
{
    // How callers wait in the replay of a version 1 schedule: each tries again after every change.
    internal sealed partial class ChannelBuffer<T>
    {
        // Completed by the next change, when somebody waits for one.
        private Task<bool> change;

        internal async ValueTask<bool> WaitToReadByRetrying(CancellationToken token)
        {
            if (await Retry(false, token)) return true;
            if (Failure != null) throw Failure;
            return false;
        }

        internal async ValueTask<T> ReadByRetrying(CancellationToken token)
        {
            while (await Retry(false, token))
            {
                if (TryRead(out T item)) return item;
            }
            throw new ChannelClosedException(Failure);
        }

        internal async ValueTask WriteByRetrying(T item, CancellationToken token)
        {
            token.ThrowIfCancellationRequested();
            while (!TryWrite(item))
            {
                if (!await Retry(true, token)) throw new ChannelClosedException(Failure);
            }
        }

        // True when there is an item to read or room to write; false when there never will be.
        internal async Task<bool> Retry(bool toWrite, CancellationToken token)
        {
            while (true)
            {
                token.ThrowIfCancellationRequested();
                Task next;
                using (gate.Writing())
                {
                    if (toWrite ? !closed && HasRoom : items.Count > 0) return true;
                    if (closed) return false;
                    next = change ?? (change = new Task<bool>(Resumption.OnPool));
                }
                await (token.CanBeCanceled ? Task.WhenAny(next.WaitAsync(token)) : next);
            }
        }
    }
}
