// An error with a witness path, and a warning, for the start-up cache.
int total, unused;
if (args.Length > 0) total = 1;
Console.WriteLine(total);
