// A lambda or method that fits no Func or Action gets a delegate type of its own, and still passes aliases.
int a = 1, b = 2;
var swap = (ref int x, ref int y) => { (x, y) = (y, x); };
swap(ref a, ref b);
var parse = (string text, out int value) => int.TryParse(text, out value);
Console.WriteLine($"{a} {b} {parse("7", out a)} {a}");
var cells = new[] { 1, 2 };
var first = ref int (int[] all) => ref all[0];
var last = (int[] all) => ref all[1];
first(cells) = 10;
last(cells)++;
var bump = Bump;
bump(ref cells[0]);
bump += (ref int n) => n *= 2;
bump(ref cells[1]);
Console.WriteLine(string.Join(",", cells));
swap = (ref int x, ref int y) => x += y;
swap(ref a, ref b);
Delegate boxed = (in long n) => n;
Console.WriteLine(a + " " + (boxed != null) + " " + Through("x"));

static void Bump(ref int n) => n++;
static T Through<T>(T value)
{
    var copy = (in T from, out T to) => { to = from; };
    copy(value, out T result);
    return result;
}
