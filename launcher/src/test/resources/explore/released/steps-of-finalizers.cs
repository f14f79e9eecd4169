// The other thread's "T" lands among the dots by the number of steps that each line takes.
int n = 0;
var other = new Thread(() => Console.Write("T"));
other.Start();
Make(); GC.Collect(); GC.WaitForPendingFinalizers();
Console.Write(".");
n += F.Count;
Console.Write(".");
other.Join();
Console.WriteLine(n);

static void Make() { new F(); }

class F { public static int Count; ~F() { Count++; Console.Write("F"); } }
