// An await may stand anywhere in an expression, and what was evaluated before it is not evaluated again.
int calls = 0;
async Task<int> Later(int value) { await Task.Yield(); return value; }
int Now(int value) { calls++; return value; }
string Three(int a, int b, int c) => $"{a} {b} {c}";

Console.WriteLine(Three(Now(1), await Later(2), Now(3)));
Console.WriteLine(Three(c: Now(1), a: await Later(2), b: await Later(3)));
int total = 10;
total += await Later(total = 1);
var cells = new int[3];
cells[Now(1)] += await Later(5);
cells[await Later(2)] = await Later(7) * Now(2);
Console.WriteLine($"{total} {string.Join(",", cells)} {calls}");
Console.WriteLine(Now(0) > 0 && await Later(1) > 0 || await Later(0) == 0 ? await Later(4) : Now(9));
var pair = (Now(1), await Later(2));
var list = new List<int> { Now(1), await Later(2) };
int[] array = { await Later(1), Now(2), await Later(3) };
Console.WriteLine($"{pair} {list.Count} {array.Sum()} {calls}");
for (int i = await Later(0); i < await Later(2); i += await Later(1)) Console.Write(i);
do Console.Write("d"); while (await Later(0) > 0);
switch (await Later(2))
{
    case 1: Console.Write("one"); break;
    case 2 when await Later(1) == 1: Console.Write(await Later(22)); goto default;
    default: Console.WriteLine(await Later(3) switch { 3 => await Later(33), _ => 0 }); break;
}
int? nothing = null;
Console.WriteLine((nothing ?? await Later(8)) + "" + (nothing + await Later(1)) + list?[await Later(1)]);
try
{
    try { await Later(1); throw new InvalidOperationException("first"); }
    catch (InvalidOperationException e) when (e.Message == "first") { Console.WriteLine(await Later(1)); throw; }
    finally { Console.WriteLine("finally " + await Later(2)); }
}
catch (Exception e) { Console.WriteLine(e.Message); }
async Task<int> Leave()
{
    for (int i = 0; ; i++)
    {
        try { if (i == 0) continue; return i; }
        finally { Console.Write(await Later(i)); }
    }
}
Console.WriteLine(await Leave());
