int held = 0, count = 0;
void Work()
{
    while (Interlocked.CompareExchange(ref held, 1, 0) != 0) { }
    count++;
    Volatile.Write(ref held, 0);
}
var other = new Thread(Work);
other.Start();
Work();
other.Join();
Console.WriteLine(count);
