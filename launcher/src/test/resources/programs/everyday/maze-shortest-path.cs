using System.Text;

string[] maze =
{
    "S..#....",
    ".#.#.##.",
    ".#...#..",
    ".####.#.",
    "......#E",
};
(int Row, int Col) Find(char c) => maze.Select((line, r) => (r, line.IndexOf(c))).First(p => p.Item2 >= 0);
var start = Find('S');
var end = Find('E');
var previous = new Dictionary<(int, int), (int, int)?> { [start] = null };
var queue = new Queue<(int r, int c)>();
queue.Enqueue(start);
var moves = new (int dr, int dc)[] { (0, 1), (1, 0), (0, -1), (-1, 0) };
while (queue.TryDequeue(out var at) && at != end)
{
    foreach (var (dr, dc) in moves)
    {
        var (r, c) = (at.r + dr, at.c + dc);
        if (r < 0 || c < 0 || r >= maze.Length || c >= maze[0].Length || maze[r][c] == '#') continue;
        if (previous.TryAdd((r, c), at)) queue.Enqueue((r, c));
    }
}
var grid = maze.Select(line => new StringBuilder(line)).ToArray();
int steps = 0;
for ((int r, int c)? p = previous[end]; p.HasValue; p = previous[p.Value], steps++)
    grid[p.Value.r][p.Value.c] = '*';
Array.ForEach(grid, Console.WriteLine);
Console.WriteLine($"{start} to {end} in {steps} steps");
