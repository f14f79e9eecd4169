namespace System.Threading
{
    public enum LockRecursionPolicy { NoRecursion, SupportsRecursion }

    public class ReaderWriterLockSlim : IDisposable
    {
        // What a newcomer may do, and whether the holder of the upgradeable lock may write.
        private const int MayRead = 1, MayWrite = 2, MayTakeUpgradeable = 4, MayUpgrade = 8;

        private readonly Gate gate =
            new Gate(MayRead | MayWrite | MayTakeUpgradeable | MayUpgrade, "a ReaderWriterLockSlim");
        private readonly ThreadLocal<Holds> holds = new ThreadLocal<Holds>(() => new Holds());
        private int readers;
        private int writes;
        private int upgradeables;
        private int waitingToWrite;
        private bool disposed;

        public ReaderWriterLockSlim() : this(LockRecursionPolicy.NoRecursion) { }

        public ReaderWriterLockSlim(LockRecursionPolicy recursionPolicy)
        {
            RecursionPolicy = recursionPolicy;
            GC.SuppressFinalize(holds);
        }

        public LockRecursionPolicy RecursionPolicy { get; }

        public bool IsReadLockHeld => holds.Value.Reads > 0;

        public bool IsWriteLockHeld => holds.Value.Writes > 0;

        public bool IsUpgradeableReadLockHeld => holds.Value.Upgradeables > 0;

        public int RecursiveReadCount => holds.Value.Reads;

        public int RecursiveWriteCount => holds.Value.Writes;

        public int RecursiveUpgradeCount => holds.Value.Upgradeables;

        public int CurrentReadCount
        {
            get
            {
                using (gate.Reading()) return readers;
            }
        }

        public int WaitingWriteCount
        {
            get
            {
                using (gate.Reading()) return waitingToWrite;
            }
        }

        // A writer that waits keeps new readers out.
        private int State
        {
            get
            {
                if (writes > 0) return 0;
                int state = readers > 0 ? 0 : upgradeables > 0 ? MayUpgrade : MayUpgrade | MayWrite;
                if (waitingToWrite > 0) return state;
                return upgradeables > 0 ? state | MayRead : state | MayRead | MayTakeUpgradeable;
            }
        }

        public void EnterReadLock() => TryEnterReadLock(Timeout.Infinite);

        public void EnterWriteLock() => TryEnterWriteLock(Timeout.Infinite);

        public void EnterUpgradeableReadLock() => TryEnterUpgradeableReadLock(Timeout.Infinite);

        public bool TryEnterReadLock(TimeSpan timeout) => TryEnterReadLock(Timeout.Of(timeout));

        public bool TryEnterWriteLock(TimeSpan timeout) => TryEnterWriteLock(Timeout.Of(timeout));

        public bool TryEnterUpgradeableReadLock(TimeSpan timeout) => TryEnterUpgradeableReadLock(Timeout.Of(timeout));

        public bool TryEnterReadLock(int millisecondsTimeout)
        {
            Holds mine = holds.Value;
            RefuseRecursion(mine.Reads, "Recursive read lock acquisitions not allowed in this mode.");
            RefuseRecursion(mine.Writes, "A read lock may not be acquired with the write lock held in this mode.");
            bool isInside = mine.Reads + mine.Writes + mine.Upgradeables > 0;
            return Take(isInside ? Gate.Any : MayRead, millisecondsTimeout, ref mine.Reads, ref readers);
        }

        public bool TryEnterWriteLock(int millisecondsTimeout)
        {
            Holds mine = holds.Value;
            RefuseRecursion(mine.Writes, "Recursive write lock acquisitions not allowed in this mode.");
            if (mine.Reads > 0 && mine.Writes == 0)
            {
                throw new LockRecursionException(
                    "Write lock may not be acquired with read lock held. This pattern is prone to deadlocks. Please "
                    + "ensure that read locks are released before taking a write lock. If an upgrade is necessary, "
                    + "use an upgrade lock in place of the read lock.");
            }
            int needed = mine.Writes > 0 ? Gate.Any : mine.Upgradeables > 0 ? MayUpgrade : MayWrite;
            if (Timeout.Checked(millisecondsTimeout) == 0 || needed == Gate.Any)
            {
                return Take(needed, millisecondsTimeout, ref mine.Writes, ref writes);
            }
            return QueueToWrite(needed, millisecondsTimeout, mine);
        }

        private bool QueueToWrite(int needed, int timeout, Holds mine)
        {
            ThrowIfDisposed();
            gate.Enter();
            bool taken = (State & needed) != 0;
            if (!taken)
            {
                waitingToWrite++;
                gate.Exit(State);
                taken = gate.EnterWhen(needed, timeout);
                if (!taken) gate.Enter();
                waitingToWrite--;
            }
            if (taken) mine.Writes = writes = 1;
            gate.Exit(State);
            return taken;
        }

        public bool TryEnterUpgradeableReadLock(int millisecondsTimeout)
        {
            Holds mine = holds.Value;
            int exclusive = mine.Upgradeables + mine.Writes;
            RefuseRecursion(mine.Upgradeables, "Recursive upgradeable lock acquisitions not allowed in this mode.");
            RefuseRecursion(
                mine.Writes,
                "Upgradeable lock may not be acquired with write lock held in this mode. Acquiring Upgradeable lock "
                + "gives the ability to read along with an option to upgrade to a writer.");
            if (mine.Reads > 0 && exclusive == 0)
            {
                throw new LockRecursionException("Upgradeable lock may not be acquired with read lock held.");
            }
            int needed = exclusive > 0 ? Gate.Any : MayTakeUpgradeable;
            return Take(needed, millisecondsTimeout, ref mine.Upgradeables, ref upgradeables);
        }

        public void ExitReadLock() => Release(ref holds.Value.Reads, ref readers, "read");

        public void ExitWriteLock() => Release(ref holds.Value.Writes, ref writes, "write");

        public void ExitUpgradeableReadLock() => Release(ref holds.Value.Upgradeables, ref upgradeables, "upgradeable");

        public void Dispose()
        {
            Holds mine = holds.Value;
            if (mine.Reads + mine.Writes + mine.Upgradeables > 0 || WaitingWriteCount > 0)
            {
                throw new SynchronizationLockException(
                    "The lock is being disposed while still being used. It either is being held by a thread and/or "
                    + "has active waiters waiting to acquire the lock.");
            }
            gate.Retire(ref disposed);
        }

        private void ThrowIfDisposed() => ObjectDisposedException.ThrowIf(disposed, this);

        private void RefuseRecursion(int held, string message)
        {
            if (held > 0 && RecursionPolicy == LockRecursionPolicy.NoRecursion)
            {
                throw new LockRecursionException(message);
            }
        }

        // The total counts threads, however often each has entered.
        private bool Take(int needed, int timeout, ref int mine, ref int total)
        {
            ThrowIfDisposed();
            if (!gate.EnterWhen(needed, Timeout.Checked(timeout))) return false;
            if (mine++ == 0) total++;
            gate.Exit(State);
            return true;
        }

        private void Release(ref int mine, ref int total, string kind)
        {
            if (mine == 0)
            {
                throw new SynchronizationLockException("The " + kind + " lock is being released without being held.");
            }
            gate.Enter();
            if (--mine == 0) total--;
            gate.Exit(State);
        }

        private sealed class Holds
        {
            internal int Reads;
            internal int Writes;
            internal int Upgradeables;
        }
    }
}
