var needs = new Dictionary<string, string[]>
{
    ["deploy"] = new[] { "test", "package" },
    ["test"] = new[] { "build" },
    ["package"] = new[] { "build", "docs" },
    ["build"] = new string[0],
    ["docs"] = new string[] { },
};
var waiting = needs.ToDictionary(pair => pair.Key, pair => new HashSet<string>(pair.Value));
for (int wave = 1; waiting.Count > 0; wave++)
{
    var ready = waiting.Where(p => !p.Value.Any()).Select(p => p.Key).ToList();
    Console.WriteLine($"wave {wave}: {string.Join(", ", ready)}");
    ready.ForEach(name => waiting.Remove(name));
    foreach (var rest in waiting.Values) rest.ExceptWith(ready);
    if (wave == 1) waiting.Add("announce", new() { "deploy" });
    Console.WriteLine("  left: " + string.Join(",", waiting.Keys));
}
var slots = new SortedSet<TimeSpan>(new[] { "14:30", "9:00", "11:15:30", "1.02:00:00" }.Select(TimeSpan.Parse));
Console.WriteLine(string.Join(" ", slots.GetViewBetween(TimeSpan.FromHours(10), TimeSpan.FromDays(1))) + " " + slots.Max);
var joined = needs.Keys.Join(needs.Keys, a => a.Length, b => b.Length, (a, b) => new { a, b }).Where(p => p.a != p.b);
Console.WriteLine(string.Join(" ", joined) + " " + joined.First().Equals(new { a = "test", b = "docs" }));
Console.WriteLine(needs.Values.SelectMany(v => v).GroupBy(v => v).ToDictionary(g => g.Key, g => g.Count()).OrderBy(p => -p.Value).ElementAt(0).Key);
Console.WriteLine(Guid.Empty + " " + (Guid.NewGuid() != Guid.NewGuid()));
