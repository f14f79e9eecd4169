using System;
using System.Collections.Generic;
using System.Linq;

class League
{
    static void Main()
    {
        var matches = new List<(string Home, string Away, int For, int Against, DateTime Day)>
        {
            ("Owls", "Foxes", 2, 1, new DateTime(2021, 8, 14)), ("Bees", "Owls", 0, 0, new DateTime(2021, 8, 28)),
            ("Foxes", "Bees", 4, 2, new DateTime(2021, 9, 4)), ("Rams", "Foxes", 1, 3, new DateTime(2021, 9, 25)),
        };
        var results = matches.Select(m => new { Team = m.Home, m.For, m.Against })
            .Concat(matches.Select(m => new { Team = m.Away, For = m.Against, Against = m.For }));
        var table = from r in results
                    group r by r.Team into team
                    let points = team.Sum(r => r.For > r.Against ? 3 : r.For == r.Against ? 1 : 0)
                    let difference = team.Sum(r => r.For - r.Against)
                    orderby points descending, difference descending, team.Key ascending
                    select new { team.Key, Played = team.Count(), difference, points };
        foreach (var row in table.Select((t, i) => $"{i + 1}. {t.Key,-6}{t.Played,2}{t.difference,4:+#;-#;0}{t.points,3}")) Console.WriteLine(row);
        foreach (var month in matches.GroupBy(m => new { m.Day.Year, m.Day.Month }))
            Console.WriteLine(month.Key + " " + month.Average(m => m.For + m.Against));
        var grounds = new[] { new { Team = "Owls", Seats = 900 }, new { Team = "Larks", Seats = 150 } };
        foreach (var g in grounds.GroupJoin(matches, g => g.Team, m => m.Home, (g, hosted) => Tuple.Create(g.Team, hosted.Count() * g.Seats))) Console.WriteLine(g);
        Console.WriteLine(matches.SkipLast(1).LastOrDefault(m => m.For > 9).Home ?? "no rout");
        Console.WriteLine((matches.Max(m => m.Day) - matches.Min(m => m.Day)).Days / 7 + " weeks");
    }
}
