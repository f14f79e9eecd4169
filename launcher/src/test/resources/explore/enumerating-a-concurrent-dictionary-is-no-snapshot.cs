var balances = new System.Collections.Concurrent.ConcurrentDictionary<int, int> { [1] = 0, [2] = 0 };
var writer = Task.Run(() => { balances[1] = 1; balances[2] = 1; });
string seen = "";
foreach (var pair in balances) seen += pair.Value;
writer.Wait();
Console.WriteLine(seen);
