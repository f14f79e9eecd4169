const string Input = @"forward 5
down 5
forward 8
up 3

00100,11110,10110
10111,10101,01111";

var blocks = Input.Replace("\r", "").Split("\n\n");
var (position, depth, aim) = blocks[0].Split('\n')
    .Select(line => line.Split(' '))
    .Select(p => (Move: p[0], By: int.Parse(p[1])))
    .Aggregate((x: 0, y: 0, aim: 0), (s, c) => c.Move switch
    {
        "forward" => (s.x + c.By, s.y + s.aim * c.By, s.aim),
        "down" => s with { aim = s.aim + c.By },
        "up" => (s.x, s.y, s.aim - c.By),
        _ => throw new ArgumentOutOfRangeException(),
    });
Console.WriteLine($"Part 1: {position * depth} (aim {aim})");

var readings = blocks[1].Split('\n', ',');
var gamma = new string(Enumerable.Range(0, 5).Select(i => readings.Count(r => r[i] == '1') * 2 >= readings.Length ? '1' : '0').ToArray());
Console.WriteLine($"Part 2: {gamma} {Convert.ToInt32(gamma, 2)}");
var depths = readings.Select(r => Convert.ToInt32(r, 2)).ToList();
Console.WriteLine(depths.Zip(depths.Skip(1), (a, b) => b > a).Count(up => up));
Console.WriteLine(string.Join("|", depths.Zip(readings).TakeLast(2).Select(p => $"{p.First}={p.Second}")));
Console.WriteLine(string.Join(",", depths.Except(new[] { 30 }).Union(Enumerable.Repeat(1, 3)).Append(0).Prepend(-1).SkipWhile(d => d < 5)));
