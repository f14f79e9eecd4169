// A variable in a loop's body, or in a while's condition, is new on each pass.
var actions = new List<Action>();
for (int i = 0; i < 3; i++) { int copy = i; actions.Add(() => Console.Write(copy)); }
Console.WriteLine("copies");
actions.Clear();
for (int j = 0; j < 2; j++) { int twin = j; actions.Add(() => Console.Write(twin + j)); }
actions.RemoveAt(0);
Console.WriteLine("linked");
Action last = null;
int n = 0;
do { int pass = n; last = () => pass++; } while (++n < 3);
Console.WriteLine("last");
while (n-- is > 1 and var seen) last = () => seen++;
Console.WriteLine("condition");
