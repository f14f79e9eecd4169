// The query operators, with when and how often they run their lambdas.
using System.Collections;

void Show(IEnumerable items) => Console.WriteLine(string.Join(" ", items.Cast<object>()));

int[] numbers = { 5, 3, 8, 1, 8, 2 };
string[] words = { "pear", "fig", "plum", "apple", "kiwi" };

Show(numbers.Where((n, i) => n > i).Select((n, i) => n * i));
Show(numbers.Skip(1).Take(4).Reverse().Append(0).Prepend(9).Distinct());
Show(numbers.SkipWhile(n => n > 2).Concat(numbers.TakeWhile(n => n != 8)).Concat(numbers.TakeLast(2)).SkipLast(1));
Show(numbers.Union(new[] { 7 }).Except(new[] { 3 }).Intersect(Enumerable.Range(2, 6)));
Show(words.OrderBy(w => w.Length).ThenByDescending(w => w[0]));
Show(words.OrderByDescending(w => w.Length));
Show(words.GroupBy(w => w.Length, w => w[0]).Select(g => $"{g.Key}:{string.Concat(g)}:{g.Count()}"));
Show(words.Join(numbers, w => w.Length, n => n, (w, n) => w + n));
Show(numbers.GroupJoin(words, n => n, w => w.Length, (n, found) => found.DefaultIfEmpty("-").First()));
Show(words.SelectMany(w => w.Take(2), (w, c) => $"{c}{w.Length}").Zip(numbers, (a, b) => a + b));
Show(words.ToDictionary(w => w, w => w.Length).Where(pair => pair.Value > 3));
Show(words.ToLookup(w => w[0])['p'].Concat(new object[] { 1, "one", null }.OfType<string>()).Concat(Enumerable.Repeat("r", 2)));
Show(new object[] { numbers.Sum(), numbers.Average(), numbers.Min(), words.Max(), words.Min(w => w.Length), words.Sum(w => w.Length / 2m), words.Average(w => (float)w.Length) });
Show(new object[] { new int?[] { null, 2, 5 }.Average(), new int?[] { null }.Max(), new int?[] { 4, null }.Min(), numbers.Aggregate((a, b) => a * b), words.Aggregate("", (all, w) => all + w[0], all => all.ToUpper()) });
Show(new object[] { numbers.First(n => n > 5), numbers.Last(), numbers.Single(n => n == 3), numbers.FirstOrDefault(n => n > 9), words.LastOrDefault(w => w == ""), numbers.ElementAtOrDefault(9) });
Show(new object[] { numbers.Any(), numbers.All(n => n > 1), numbers.Contains(8), numbers.Count(n => n == 8), numbers.SequenceEqual(numbers.ToList()), words.Contains("FIG", StringComparer.OrdinalIgnoreCase) });

IEnumerable<int> noisy = numbers.Where(n => { Console.Write($"w{n} "); return n > 2; }).Select(n => { Console.Write($"s{n} "); return n; });
Console.Write("made ");
Show(noisy.Take(2).ToList());
Console.WriteLine(noisy.Count());
Show(words.OrderBy(w => { Console.Write("a"); return 0; }).ThenBy(w => { Console.Write("b"); return w; }));

int factor = 2;
System.Linq.Expressions.Expression<Func<int, int>> scale = n => n * factor;
factor = 3;
Console.WriteLine(scale.Compile()(5));
