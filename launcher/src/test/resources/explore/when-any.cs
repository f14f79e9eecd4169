// Either task may finish first.
var first = await Task.WhenAny(Task.Run(() => 1), Task.Run(() => 2));
Console.WriteLine(first.Result);
