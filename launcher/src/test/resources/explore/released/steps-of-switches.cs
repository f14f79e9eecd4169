// The other thread's "T" lands among the dots by the number of steps that each line takes.
int n = 0;
var other = new Thread(() => Console.Write("T"));
other.Start();
var p = new Pt(1, 2); object o = p;
Console.Write(".");
n += p switch { { X: 0 } => 1, { X: 2, Y: 1 } => 2, { X: 1, Y: 3 } => 3, { X: 1, Y: 2 } => 4, _ => 5 };
Console.Write(".");
switch (p) { case (0, _): n++; break; case (1, 1): n++; break; case (1, 2): n += 2; break; }
Console.Write(".");
if (o is Pt { X: 5 } or Pt { X: 1, Y: > 0 and < 5 }) n++;
Console.Write(".");
n += (p.X, p.Y) switch { (0, 0) => 0, (1, 1) => 1, _ => 2 };
Console.Write(".");
other.Join();
Console.WriteLine(n);

record Pt(int X, int Y);
