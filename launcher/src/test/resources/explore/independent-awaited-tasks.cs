// Awaited tasks that share nothing need one execution too.
var slots = new int[3];
await Task.WhenAll(Task.Run(() => slots[0]++), Task.Run(() => slots[1]++), Task.Run(() => slots[2]++));
Console.WriteLine(slots.Sum());
