// Awaiting orders a task before what follows, whichever thread goes on.
long value = 0;
await Task.Run(() => { value = 1; });
await Task.Delay(5);
value++;
await Task.Yield();
await Task.Run(() => value++).ContinueWith(_ => value++);
Console.WriteLine(value);
