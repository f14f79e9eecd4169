// A switch or an is pattern reads each member once, however many patterns name it.
var box = new Box();
Console.WriteLine(box switch { { Size: 1 } => 1, { Size: 2 } => 2, (1, _) => 3, (2, _) => 4, (_, var y) => y });
Console.WriteLine(box is { Size: 1 } or { Size: 5 });
Console.WriteLine(box is { Corner.X: 0 } or { Corner.Y: 8 });
Console.WriteLine(box switch { [] => 0, [9, ..] => 1, [1, 9, ..] => 2, [_, .. { Length: 0 }] => 3, [_, .. var rest] => rest.Length });
object thing = box;
for (int pass = 0; pass < 2; pass++)
{
    switch (thing)
    {
        case Box { Plain: 0 } when box.Plain++ > 0: Console.WriteLine("first"); break;
        case Box { Plain: 0 }: Console.WriteLine("the guard's write is not seen"); break;
        case Box { Plain: var now }: Console.WriteLine(now); break;
    }
}
Console.WriteLine(new Indexed() is [1, .., 1] and [_, .. "s"]);
Console.WriteLine(await Later(box) + string.Concat(Steps(box)));

static async Task<int> Later(Box box) => box switch { { Size: 5 } when await No() => 1, { Size: var size } => size };
static async Task<bool> No() { await Task.Yield(); return false; }
static IEnumerable<int> Steps(Box box)
{
    switch (box)
    {
        case { Corner: (0, _) }: yield return 0; break;
        case { Corner: var corner }: yield return corner.X; yield return corner.Y; break;
    }
}

class Box
{
    readonly int[] items = [1, 2, 3];
    public int Plain;
    public int Size { get { Console.Write("Size "); return 5; } }
    public (int X, int Y) Corner { get { Console.Write("Corner "); return (7, 8); } }
    public int Count { get { Console.Write("Count "); return 3; } }
    public int this[int index] { get { Console.Write($"[{index}] "); return items[index]; } }
    public int[] Slice(int start, int length) { Console.Write($"Slice({start}, {length}) "); return items[start..(start + length)]; }
    public void Deconstruct(out int x, out int y) { Console.Write("Deconstruct "); x = y = 3; }
}

class Indexed
{
    public int Length => 4;
    public int this[Index index] { get { Console.Write($"[{index}] "); return 1; } }
    public string this[Range range] { get { Console.Write($"[{range}] "); return "s"; } }
}
