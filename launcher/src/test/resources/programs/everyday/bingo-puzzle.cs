var input = new[]
{
    "7,4,9,5,11,17,23,2,0,14,21,24",
    "",
    "22 13 17", " 8  2 23", "21  9 14",
    "",
    " 3 15  0", " 9 18  4", "11  7  5",
};
var draws = new Queue<int>(input[0].Split(',').Select(int.Parse));
var boards = input.Skip(1).Where(l => l != "")
    .Select((line, i) => (Board: i / 3, Row: line.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(n => int.Parse(n)).ToArray()))
    .GroupBy(x => x.Board, x => x.Row)
    .Select(rows => new Board(rows.Key, rows.ToArray()))
    .ToList();
var called = new HashSet<int>();
while (boards.Any() && draws.TryDequeue(out var number))
{
    called.Add(number);
    foreach (var winner in boards.FindAll(b => b.Lines.Any(called.IsSupersetOf)))
    {
        Console.WriteLine($"Board {winner.Id} wins on {number}: {winner.Rows.SelectMany(r => r).Except(called).Sum() * number}");
        boards.Remove(winner);
    }
}
var fish = new long[9];
foreach (var age in "3,4,3,1,2".Split(",")) fish[int.Parse(age)]++;
for (var day = 0; day < 256; day++) fish[(day + 7) % 9] += fish[day % 9];
Console.WriteLine(fish.Sum());

record Board(int Id, int[][] Rows)
{
    public IEnumerable<IEnumerable<int>> Lines => Rows.Concat(Rows[0].Select((_, c) => Rows.Select(row => row[c])));
}
