// A lock around every copy of the struct keeps its fields together.
// Try: varsharp explore samples/threads/torn-struct-cured.cs
var gate = new object();
var position = new Point(0, 0);

var mover = new Thread(() =>
{
    lock (gate) position = new Point(5, 5);
});
mover.Start();
Point seen;
lock (gate) seen = position;
mover.Join();
Console.WriteLine($"{seen.X},{seen.Y}");

readonly struct Point
{
    public readonly int X, Y;

    public Point(int x, int y) { X = x; Y = y; }
}
