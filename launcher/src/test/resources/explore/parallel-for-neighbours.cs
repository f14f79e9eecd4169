// Any two iterations may run at once, neighbours included.
int sum = 0;
Parallel.For(0, 20, i => { if (i < 2) sum++; });
Console.WriteLine(sum);
