// The other thread's "T" lands among the dots by the number of steps that each line takes.
int n = 0;
var other = new Thread(() => Console.Write("T"));
other.Start();
var text = new System.Text.StringBuilder("a");
Console.Write($"{text} {text.Append('b').Length} {"xy".AsSpan()}");
Console.Write(".");
other.Join();
Console.WriteLine(n);
