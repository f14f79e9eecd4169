// The other thread's "T" lands among the dots by the number of steps that each line takes.
int n = 0;
var other = new Thread(() => Console.Write("T"));
other.Start();
var b = new Box(); Action touch = () => { n++; b.A++; };
Console.Write(".");
(b.A, b.B) = (b.B, b.A); (n, b.A) = (b.A + 1, n);
Console.Write(".");
lock (b) { b.A += n; }
Console.Write(".");
Console.Write($"{b.A} {b.B,3} {n:D2}" + b.A + "x" + b.B);
Console.Write(".");
for (int i = 0; i < 2; i++) { Func<int> f = () => 1; Func<int> g = Box.One; n += f() + g(); }
Console.Write(".");
b.Name ??= "x"; n += b?.Name?.Length ?? 0; b.N++; if (b.N > 1 || b.N == null) n++;
Console.Write(".");
b.Changed += touch; b.Raise(); b.Changed -= touch;
Console.Write(".");
foreach (int x in b.Items()) n += x;
Console.Write(".");
try { throw new InvalidOperationException("x"); } catch (Exception e) when (n > 0) { n += e.Message.Length; }
Console.Write(".");
int[] a = { 1, 2, 3 }; n += a[^1] + a[1..].Length + Box.Sum(1, 2) + Box.Sum(); foreach (int x in a) n += x;
Console.Write(".");
Span<int> s = a; s[0] = 4; n += s.Slice(1)[0]; Span<int> st = stackalloc int[2]; st[1] = 3; foreach (int x in s) n += x;
Console.Write(".");
var r = new R(1, 2); var r2 = r with { B = 3 }; if (r != r2) Console.Write(r2); var an = new { n, r }; Console.Write(an);
Console.Write(".");
b.T = (1, 2); if (b.T == (1, 2)) n++; var (u, v) = b.T; b.D += 1.5m; using (b) { n++; }
Console.Write(".");
other.Join();
Console.WriteLine(n);

record R(int A, long B);

class Box : IDisposable { public int A, B; public int? N = 1; public string Name; public (int, long) T; public decimal D; public event Action Changed; public void Raise() => Changed?.Invoke(); public static int One() => 1; public static int Sum(params int[] xs) => xs.Length; public IEnumerable<int> Items() { yield return A; yield return B; } public void Dispose() => A = 0; }
