var table = new ReaderWriterLockSlim();
var writer = Task.Run(() => { table.EnterWriteLock(); table.ExitWriteLock(); });
table.EnterReadLock();
Task.Run(() => { table.EnterReadLock(); table.ExitReadLock(); }).Wait();
table.ExitReadLock();
writer.Wait();
