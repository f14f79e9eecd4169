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

        public ReaderWriterLockSlim() { }

        public ReaderWriterLockSlim(LockRecursionPolicy recursionPolicy) { RecursionPolicy = recursionPolicy; }

        public LockRecursionPolicy RecursionPolicy { get; }

        public bool IsReadLockHeld => holds.Value.Reads > 0;

        public bool IsWriteLockHeld => holds.Value.Writes > 0;

        public bool IsUpgradeableReadLockHeld => holds.Value.Upgradeables > 0;

        public int CurrentReadCount
        {
            get
            {
                using (gate.Reading()) return readers;
            }
        }

        private int State
        {
            get
            {
                if (writes > 0) return 0;
                int state = readers == 0 ? MayRead | MayUpgrade : MayRead;
                if (upgradeables > 0) return state;
                return readers == 0 ? state | MayTakeUpgradeable | MayWrite : state | MayTakeUpgradeable;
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
            return Take(mine.Writes > 0 ? Gate.Any : MayRead, millisecondsTimeout, ref mine.Reads, ref readers);
        }

        public bool TryEnterWriteLock(int millisecondsTimeout)
        {
            Holds mine = holds.Value;
            RefuseRecursion(mine.Writes, "Recursive write lock acquisitions not allowed in this mode.");
            if (mine.Reads > 0 && mine.Writes == 0)
            {
                throw new LockRecursionException("Write lock may not be acquired with read lock held.");
            }
            int needed = mine.Writes > 0 ? Gate.Any : mine.Upgradeables > 0 ? MayUpgrade : MayWrite;
            return Take(needed, millisecondsTimeout, ref mine.Writes, ref writes);
        }

        public bool TryEnterUpgradeableReadLock(int millisecondsTimeout)
        {
            Holds mine = holds.Value;
            int exclusive = mine.Upgradeables + mine.Writes;
            RefuseRecursion(exclusive, "Recursive upgradeable lock acquisitions not allowed in this mode.");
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

        public void Dispose() { }

        private void RefuseRecursion(int held, string message)
        {
            if (held > 0 && RecursionPolicy == LockRecursionPolicy.NoRecursion)
            {
                throw new LockRecursionException(message);
            }
        }

        private bool Take(int needed, int timeout, ref int mine, ref int total)
        {
            if (!gate.EnterWhen(needed, Timeout.Checked(timeout))) return false;
            mine++;
            total++;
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
            mine--;
            total--;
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
