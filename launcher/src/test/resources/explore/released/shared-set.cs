var set = new HashSet<int>();
var other = new Thread(() => set.Add(1));
other.Start();
set.Add(2);
other.Join();
Console.WriteLine(string.Join(",", set));
