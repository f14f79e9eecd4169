var words = new[] { "pear", "fig", "apple", "kiwi", "fig" };
Console.WriteLine(string.Join(" ", words.AsParallel().OrderBy(w => w.Length).ThenByDescending(w => w[0]).Select((w, i) => i + w).Take(4)));
Console.WriteLine(string.Join(" ", from w in words.AsParallel() group w by w.Length into g orderby g.Key select $"{g.Key}:{g.Count()}"));
Console.WriteLine($"{words.AsParallel().Any(w => w == "fig")} {words.AsParallel().All(w => w.Length > 3)} {words.AsParallel().Max(w => w.Length)}");
Console.WriteLine($"{words.AsParallel().Average(w => w.Length)} {words.AsParallel().Sum(w => w.Length * 0.5m)} {words.AsParallel().Min(w => w)}");
Console.WriteLine(words.AsParallel().Distinct().ToDictionary(w => w, w => w.Length)["kiwi"]);
int total = 0;
words.AsParallel().AsOrdered().Skip(1).Where((w, i) => i % 2 == 0).ForAll(w => Interlocked.Add(ref total, w.Length));
Console.WriteLine(total);
try { words.AsParallel().Any(w => w == "kiwi" ? throw new FormatException() : false); }
catch (AggregateException e) { Console.WriteLine(e.InnerException.GetType().Name); }
