using System.Text.RegularExpressions;

var lines = new[]
{
    "2021-06-01 10:15:00 INFO user=kim took 120ms",
    "2021-06-01 10:17:30 ERROR user=raj took 2300ms",
    "garbage",
    "2021-06-01 12:00:05 INFO user=kim took 80ms",
};
var pattern = new Regex(@"^(?<when>\S+ \S+) (?<level>[A-Z]+) user=(\w+) took (\d+)ms$");
var entries = lines.Select(l => pattern.Match(l)).Where(m => m.Success)
    .Select(m => new { When = DateTime.Parse(m.Groups["when"].Value), Level = m.Groups["level"].Value, User = m.Groups[1].Value, Took = TimeSpan.FromMilliseconds(int.Parse(m.Groups[2].Value)) })
    .ToList();
Console.WriteLine(entries.Last().When - entries.First().When);
foreach (var user in entries.GroupBy(e => e.User))
    Console.WriteLine($"{user.Key} {user.Aggregate(TimeSpan.Zero, (sum, e) => sum + e.Took).TotalSeconds}");
Console.WriteLine(Regex.Replace(lines[1], @"\d", "#"));
Console.WriteLine(Regex.Matches(lines[0], "[a-z]+").Count + " " + Regex.IsMatch(lines[2], "^g.*e$"));
