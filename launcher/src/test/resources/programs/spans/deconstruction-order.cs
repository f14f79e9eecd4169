// The targets are evaluated first, then the values, then the conversions, and the writes come last.
Box box = new();
int[] cells = [0];
(Note("box", box).Value, (Note("cells", cells)[Note("index", 0)], _)) = (new Loud(1), new Pair(2));
Console.WriteLine(cells[0]);

try { (box.Value, cells[5]) = (7, 8); } catch (IndexOutOfRangeException) { Console.WriteLine("outside"); }
foreach ((int first, _) in new[] { (1, "a") }) Console.WriteLine(first);

static T Note<T>(string what, T value) { Console.WriteLine(what); return value; }

class Box { public int Value { set => Console.WriteLine("set " + value); } }

record Loud(int Number)
{
    public static implicit operator int(Loud loud) { Console.WriteLine("convert " + loud.Number); return loud.Number; }
}

class Pair(int number)
{
    public void Deconstruct(out Loud first, out int second) { Console.WriteLine("deconstruct"); (first, second) = (new(number), 0); }
}
