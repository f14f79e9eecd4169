// Polling a thread until it ends, and a timed join.
int value = 0;
var worker = new Thread(() => value = 1);
worker.Start();
while (!worker.Join(10)) { }
Console.WriteLine(value);
