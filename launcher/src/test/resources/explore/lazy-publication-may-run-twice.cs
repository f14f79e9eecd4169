int calls = 0;
var lazy = new Lazy<object>(() => { Interlocked.Increment(ref calls); return new object(); }, LazyThreadSafetyMode.PublicationOnly);
var other = Task.Run(() => lazy.Value);
Console.WriteLine($"{lazy.Value == other.Result} {calls}");
