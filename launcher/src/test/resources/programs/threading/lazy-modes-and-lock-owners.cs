foreach (var mode in new[] { LazyThreadSafetyMode.None, LazyThreadSafetyMode.PublicationOnly, LazyThreadSafetyMode.ExecutionAndPublication })
{
    int calls = 0;
    var failing = new Lazy<int>(() => ++calls == 1 ? throw new FormatException("first") : calls, mode);
    Try(mode + " 1", () => _ = failing.Value);
    Try(mode + " 2", () => _ = failing.Value);
    int depth = 0;
    Lazy<int> nested = null;
    nested = new Lazy<int>(() => ++depth < 3 ? nested.Value + 1 : 10, mode);
    Try(mode + " nested", () => Console.WriteLine(nested.Value));
}
var built = new Lazy<Flaky>();
try { _ = built.Value; } catch (Exception) { Console.WriteLine("constructor threw"); }
Try("constructor again", () => _ = built.Value);
Try("bad mode", () => new Lazy<int>((LazyThreadSafetyMode)7));

var tracked = new SpinLock();
bool taken = false;
tracked.Enter(ref taken);
Console.WriteLine($"{tracked.IsHeld} {tracked.IsHeldByCurrentThread} {tracked.IsThreadOwnerTrackingEnabled}");
Try("flag left set", () => tracked.Enter(ref taken));
Console.WriteLine(taken);
Try("enter twice", () => { bool again = false; tracked.Enter(ref again); });
Elsewhere(() => Try("stranger exits", () => tracked.Exit()));
Elsewhere(() => { bool got = false; tracked.TryEnter(5, ref got); Console.WriteLine(got); });
tracked.Exit();
var loose = new SpinLock(false);
taken = false;
loose.Enter(ref taken);
Try("owner of untracked", () => _ = loose.IsHeldByCurrentThread);
Elsewhere(() => Try("stranger exits untracked", () => loose.Exit()));
Console.WriteLine(loose.IsHeld);

var mutex = new Mutex();
Elsewhere(() => mutex.WaitOne());
Try("abandoned", () => mutex.WaitOne());
Try("release", mutex.ReleaseMutex);
lock (mutex) Elsewhere(() => { Console.WriteLine(mutex.WaitOne(0)); mutex.ReleaseMutex(); });

var shared = new ReaderWriterLockSlim(LockRecursionPolicy.SupportsRecursion);
shared.EnterReadLock();
var writer = new Thread(() => { shared.EnterWriteLock(); shared.ExitWriteLock(); });
writer.Start();
while (shared.WaitingWriteCount == 0) Thread.Sleep(1);
Elsewhere(() => Console.WriteLine("a new reader passes a waiting writer: " + shared.TryEnterReadLock(0)));
shared.EnterReadLock();
Console.WriteLine($"{shared.CurrentReadCount} {shared.RecursiveReadCount}");
Try("upgrade", shared.EnterWriteLock);
shared.ExitReadLock();
shared.ExitReadLock();
writer.Join();

static void Elsewhere(ThreadStart work) { var thread = new Thread(work); thread.Start(); thread.Join(); }

static void Try(string what, Action action)
{
    try { action(); Console.WriteLine(what + ": works"); }
    catch (Exception e) { Console.WriteLine($"{what}: {e.GetType().Name}: {e.Message.Replace("\n", " | ")}"); }
}

class Flaky
{
    static int tries;
    public Flaky() { if (tries++ == 0) throw new FormatException(); }
}
