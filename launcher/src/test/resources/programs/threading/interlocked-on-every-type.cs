int i = int.MaxValue;
long l = 5;
double d = 1.5;
string s = "a";
object o = null;
var cells = new int[2];
Console.WriteLine($"{Interlocked.Increment(ref i)} {Interlocked.Decrement(ref l)} {Interlocked.Add(ref cells[1], 7)}");
Console.WriteLine($"{Interlocked.CompareExchange(ref d, 2.5, 1.5)} {d} {Interlocked.Exchange(ref s, "b")} {s}");
Console.WriteLine($"{Interlocked.CompareExchange(ref o, 1, null) == null} {Interlocked.CompareExchange(ref o, 2, 1)} {o}");
Volatile.Write(ref l, 1L << 40);
Console.WriteLine($"{Volatile.Read(ref l)} {Interlocked.Read(ref l)}");

int held = 0, total = 0;
Parallel.For(0, 400, n =>
{
    while (Interlocked.Exchange(ref held, 1) == 1) Thread.Yield();
    total += n;
    Volatile.Write(ref held, 0);
});
Console.WriteLine(total);
