var items = new List<int>(4);
var other = new Thread(() => items.Add(1));
other.Start();
items.Add(2);
other.Join();
Console.WriteLine(items.Count);
