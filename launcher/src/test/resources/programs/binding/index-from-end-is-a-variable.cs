// An element counted from the end can be assigned, swapped and aliased.
int[] cells = { 1, 2, 3, 4 };
cells[^1] = 9;
cells[^2]++;
(cells[0], cells[^1]) = (cells[^1], cells[0]);
ref int second = ref cells[^3];
second = 7;
var list = new List<int>(cells);
list[^1] += 10;
Console.WriteLine($"{string.Join(",", cells[1..])} {list[^1]} {"hello"[1..^1]}");
