// Which lambdas a chain of operators runs, and in what order, where .NET 8 and .NET 10 agree.
P("array.Select(F).GroupBy(K).Select(g => g.Sum()).Last(W)", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).Select(F).GroupBy(K).Select(g => g.Sum()).Last(W));
P("range.TakeWhile(W).ElementAt(2)", () => ((IEnumerable<int>)Enumerable.Range(1, 5)).TakeWhile(W).ElementAt(2));
P("set.Select(F).Twice()", () => ((IEnumerable<int>)new HashSet<int> { 3, 1, 4, 5 }).Select(F).Twice());
P("array.TakeWhile(W).DistinctBy(K).Text()", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).TakeWhile(W).DistinctBy(K).Text());
P("rep.DistinctBy(K).Select((x, i) => F(x) + i).Last(W)", () => ((IEnumerable<int>)Enumerable.Repeat(2, 3)).DistinctBy(K).Select((x, i) => F(x) + i).Last(W));
P("rep.Select((x, i) => F(x) + i).Where(W).Take(^3..4).ElementAtOrDefault(^2)", () => ((IEnumerable<int>)Enumerable.Repeat(2, 3)).Select((x, i) => F(x) + i).Where(W).Take(^3..4).ElementAtOrDefault(^2));
P("array.OrderByDescending(K).ThenBy(G).SkipWhile(W).SkipWhile(W).Last(W)", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).OrderByDescending(K).ThenBy(G).SkipWhile(W).SkipWhile(W).Last(W));
P("iter.Skip(2).TakeLast(2).TakeWhile(W).Sum()", () => ((IEnumerable<int>)Walk()).Skip(2).TakeLast(2).TakeWhile(W).Sum());
P("array.SelectMany(x => new[] { F(x), 0 }).Where(W).Any()", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).SelectMany(x => new[] { F(x), 0 }).Where(W).Any());
P("range.Distinct().SkipWhile(W).SingleOrDefault()", () => ((IEnumerable<int>)Enumerable.Range(1, 5)).Distinct().SkipWhile(W).SingleOrDefault());
P("array.TakeWhile(W).Cast<object>().Cast<int>().Max()", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).TakeWhile(W).Cast<object>().Cast<int>().Max());
P("list.DefaultIfEmpty().DistinctBy(K).Sum()", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).DefaultIfEmpty().DistinctBy(K).Sum());
P("iter.SelectMany(x => new[] { F(x), 0 }).Take(^3..4).Text()", () => ((IEnumerable<int>)Walk()).SelectMany(x => new[] { F(x), 0 }).Take(^3..4).Text());
P("iter.DefaultIfEmpty().Where(W).Except(new[] { 4 }).First()", () => ((IEnumerable<int>)Walk()).DefaultIfEmpty().Where(W).Except(new[] { 4 }).First());
P("iter.Prepend(9).Sum()", () => ((IEnumerable<int>)Walk()).Prepend(9).Sum());
P("iter.Select(F).TakeLast(2).Contains(4)", () => ((IEnumerable<int>)Walk()).Select(F).TakeLast(2).Contains(4));
P("rep.Intersect(Walk()).ElementAt(2)", () => ((IEnumerable<int>)Enumerable.Repeat(2, 3)).Intersect(Walk()).ElementAt(2));
P("array.Select(G).Chunk(2).Select(c => c.Sum()).Append(8).ElementAt(2)", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).Select(G).Chunk(2).Select(c => c.Sum()).Append(8).ElementAt(2));
P("list.Where(W).Take(^3..4).Sum()", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).Where(W).Take(^3..4).Sum());
P("iter.OrderByDescending(K).ThenBy(G).Prepend(9).Select(F).Max()", () => ((IEnumerable<int>)Walk()).OrderByDescending(K).ThenBy(G).Prepend(9).Select(F).Max());
P("set.Intersect(Walk()).Take(9).ElementAt(2)", () => ((IEnumerable<int>)new HashSet<int> { 3, 1, 4, 5 }).Intersect(Walk()).Take(9).ElementAt(2));
P("list.Concat(Walk()).Text()", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).Concat(Walk()).Text());
P("iter.DefaultIfEmpty().Text()", () => ((IEnumerable<int>)Walk()).DefaultIfEmpty().Text());
P("iter.SkipLast(2).OrderByDescending(K).ThenBy(G).Take(^3..4).Text()", () => ((IEnumerable<int>)Walk()).SkipLast(2).OrderByDescending(K).ThenBy(G).Take(^3..4).Text());
P("array.Take(3).Where(W).Last(W)", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).Take(3).Where(W).Last(W));
P("set.Prepend(9).OrderByDescending(K).ThenBy(G).Zip(Walk(), (a, b) => a + b).ElementAtOrDefault(^2)", () => ((IEnumerable<int>)new HashSet<int> { 3, 1, 4, 5 }).Prepend(9).OrderByDescending(K).ThenBy(G).Zip(Walk(), (a, b) => a + b).ElementAtOrDefault(^2));
P("rep.Select((x, i) => F(x) + i).Reverse().Twice()", () => ((IEnumerable<int>)Enumerable.Repeat(2, 3)).Select((x, i) => F(x) + i).Reverse().Twice());
P("iter.Take(1).SkipWhile(W).Where(W).Any()", () => ((IEnumerable<int>)Walk()).Take(1).SkipWhile(W).Where(W).Any());
P("list.Take(1).Union(Walk()).Take(1..^1).ElementAt(2)", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).Take(1).Union(Walk()).Take(1..^1).ElementAt(2));
P("set.OrderByDescending(K).ThenBy(G).OrderBy(K).SingleOrDefault()", () => ((IEnumerable<int>)new HashSet<int> { 3, 1, 4, 5 }).OrderByDescending(K).ThenBy(G).OrderBy(K).SingleOrDefault());
P("list.TakeLast(2).Where(W).Select(F).ToList().Text()", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).TakeLast(2).Where(W).Select(F).ToList().Text());
P("iter.GroupBy(K).Select(g => g.Sum()).Contains(4)", () => ((IEnumerable<int>)Walk()).GroupBy(K).Select(g => g.Sum()).Contains(4));
P("array.Take(1..^1).Select((x, i) => F(x) + i).Select(G).Twice()", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).Take(1..^1).Select((x, i) => F(x) + i).Select(G).Twice());
P("list.Where(W).Skip(9).Zip(Walk(), (a, b) => a + b).Twice()", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).Where(W).Skip(9).Zip(Walk(), (a, b) => a + b).Twice());
P("array.Join(Walk(), K, G, (a, b) => a + b).Where(W).Text()", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).Join(Walk(), K, G, (a, b) => a + b).Where(W).Text());
P("rep.Select(F).SelectMany(x => new[] { F(x), 0 }).ToList().Text()", () => ((IEnumerable<int>)Enumerable.Repeat(2, 3)).Select(F).SelectMany(x => new[] { F(x), 0 }).ToList().Text());
P("iter.GroupBy(K).Select(g => g.Sum()).Text()", () => ((IEnumerable<int>)Walk()).GroupBy(K).Select(g => g.Sum()).Text());
P("list.Except(new[] { 4 }).Last(W)", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).Except(new[] { 4 }).Last(W));
P("list.Chunk(2).Select(c => c.Sum()).Concat(new[] { 7 }).DistinctBy(K).Twice()", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).Chunk(2).Select(c => c.Sum()).Concat(new[] { 7 }).DistinctBy(K).Twice());
P("none.OrderByDescending(K).ThenBy(G).Distinct().Concat(Walk()).ToList().Text()", () => ((IEnumerable<int>)new List<int>()).OrderByDescending(K).ThenBy(G).Distinct().Concat(Walk()).ToList().Text());
P("set.DistinctBy(K).Where(W).Take(1).Twice()", () => ((IEnumerable<int>)new HashSet<int> { 3, 1, 4, 5 }).DistinctBy(K).Where(W).Take(1).Twice());
P("rep.Where(W).Union(Walk()).ToList().Text()", () => ((IEnumerable<int>)Enumerable.Repeat(2, 3)).Where(W).Union(Walk()).ToList().Text());
P("array.Take(3).Intersect(Walk()).ElementAtOrDefault(^2)", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).Take(3).Intersect(Walk()).ElementAtOrDefault(^2));
P("list.Where(W).Take(^3..4).ToList().Text()", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).Where(W).Take(^3..4).ToList().Text());
P("iter.Skip(9).ToList().Text()", () => ((IEnumerable<int>)Walk()).Skip(9).ToList().Text());
P("set.TakeWhile(W).ElementAtOrDefault(^2)", () => ((IEnumerable<int>)new HashSet<int> { 3, 1, 4, 5 }).TakeWhile(W).ElementAtOrDefault(^2));
P("rep.GroupBy(K).Select(g => g.Sum()).Take(^3..4).Twice()", () => ((IEnumerable<int>)Enumerable.Repeat(2, 3)).GroupBy(K).Select(g => g.Sum()).Take(^3..4).Twice());
P("rep.Cast<object>().Cast<int>().Take(3).OrderBy(K).Twice()", () => ((IEnumerable<int>)Enumerable.Repeat(2, 3)).Cast<object>().Cast<int>().Take(3).OrderBy(K).Twice());
P("list.SkipWhile(W).Last()", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).SkipWhile(W).Last());
P("set.SelectMany(x => new[] { F(x), 0 }).First(W)", () => ((IEnumerable<int>)new HashSet<int> { 3, 1, 4, 5 }).SelectMany(x => new[] { F(x), 0 }).First(W));
P("iter.Concat(Walk()).Contains(4)", () => ((IEnumerable<int>)Walk()).Concat(Walk()).Contains(4));
P("list.Prepend(9).Intersect(Walk()).Last(W)", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).Prepend(9).Intersect(Walk()).Last(W));
P("range.Select(G).Sum()", () => ((IEnumerable<int>)Enumerable.Range(1, 5)).Select(G).Sum());
P("set.Concat(Walk()).Concat(Walk()).ToList().Text()", () => ((IEnumerable<int>)new HashSet<int> { 3, 1, 4, 5 }).Concat(Walk()).Concat(Walk()).ToList().Text());
P("set.TakeWhile(W).Chunk(2).Select(c => c.Sum()).Sum()", () => ((IEnumerable<int>)new HashSet<int> { 3, 1, 4, 5 }).TakeWhile(W).Chunk(2).Select(c => c.Sum()).Sum());
P("list.TakeWhile(W).Append(8).Where(W).ToArray().Text()", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).TakeWhile(W).Append(8).Where(W).ToArray().Text());
P("range.Union(Walk()).Select(F).SelectMany(x => new[] { F(x), 0 }).Sum()", () => ((IEnumerable<int>)Enumerable.Range(1, 5)).Union(Walk()).Select(F).SelectMany(x => new[] { F(x), 0 }).Sum());
P("list.GroupBy(K).Select(g => g.Sum()).SelectMany(x => new[] { F(x), 0 }).TakeWhile(W).First(W)", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).GroupBy(K).Select(g => g.Sum()).SelectMany(x => new[] { F(x), 0 }).TakeWhile(W).First(W));
P("rep.DistinctBy(K).Max()", () => ((IEnumerable<int>)Enumerable.Repeat(2, 3)).DistinctBy(K).Max());
P("rep.Concat(Walk()).Join(Walk(), K, G, (a, b) => a + b).First(W)", () => ((IEnumerable<int>)Enumerable.Repeat(2, 3)).Concat(Walk()).Join(Walk(), K, G, (a, b) => a + b).First(W));
P("list.Join(Walk(), K, G, (a, b) => a + b).DistinctBy(K).Where(W).Twice()", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).Join(Walk(), K, G, (a, b) => a + b).DistinctBy(K).Where(W).Twice());
P("iter.SelectMany(x => new[] { F(x), 0 }).ElementAt(2)", () => ((IEnumerable<int>)Walk()).SelectMany(x => new[] { F(x), 0 }).ElementAt(2));
P("list.OrderBy(K).Union(Walk()).First(W)", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).OrderBy(K).Union(Walk()).First(W));
P("iter.Except(new[] { 4 }).Max()", () => ((IEnumerable<int>)Walk()).Except(new[] { 4 }).Max());
P("list.Intersect(Walk()).Join(Walk(), K, G, (a, b) => a + b).Text()", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).Intersect(Walk()).Join(Walk(), K, G, (a, b) => a + b).Text());
P("array.Union(Walk()).TakeLast(2).DistinctBy(K).Count()", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).Union(Walk()).TakeLast(2).DistinctBy(K).Count());
P("array.Distinct().Intersect(Walk()).Concat(new[] { 7 }).Sum()", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).Distinct().Intersect(Walk()).Concat(new[] { 7 }).Sum());
P("rep.OrderByDescending(K).ThenBy(G).Where(W).SkipWhile(W).Sum()", () => ((IEnumerable<int>)Enumerable.Repeat(2, 3)).OrderByDescending(K).ThenBy(G).Where(W).SkipWhile(W).Sum());
P("array.Join(Walk(), K, G, (a, b) => a + b).Distinct().SkipLast(2).ElementAt(2)", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).Join(Walk(), K, G, (a, b) => a + b).Distinct().SkipLast(2).ElementAt(2));
P("none.SkipWhile(W).Union(Walk()).SkipWhile(W).First()", () => ((IEnumerable<int>)new List<int>()).SkipWhile(W).Union(Walk()).SkipWhile(W).First());
P("iter.GroupBy(K).Select(g => g.Sum()).Concat(Walk()).Union(Walk()).ElementAtOrDefault(^2)", () => ((IEnumerable<int>)Walk()).GroupBy(K).Select(g => g.Sum()).Concat(Walk()).Union(Walk()).ElementAtOrDefault(^2));
P("list.DefaultIfEmpty().SelectMany(x => new[] { F(x), 0 }).Last(W)", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).DefaultIfEmpty().SelectMany(x => new[] { F(x), 0 }).Last(W));
P("iter.Chunk(2).Select(c => c.Sum()).Take(1..^1).ToList().Text()", () => ((IEnumerable<int>)Walk()).Chunk(2).Select(c => c.Sum()).Take(1..^1).ToList().Text());
P("iter.Take(9).DistinctBy(K).OrderBy(K).Text()", () => ((IEnumerable<int>)Walk()).Take(9).DistinctBy(K).OrderBy(K).Text());
P("iter.Take(^3..4).Take(1..3).Select((x, i) => F(x) + i).ElementAt(2)", () => ((IEnumerable<int>)Walk()).Take(^3..4).Take(1..3).Select((x, i) => F(x) + i).ElementAt(2));
P("set.Intersect(Walk()).Concat(Walk()).Twice()", () => ((IEnumerable<int>)new HashSet<int> { 3, 1, 4, 5 }).Intersect(Walk()).Concat(Walk()).Twice());
P("iter.Append(8).Text()", () => ((IEnumerable<int>)Walk()).Append(8).Text());
P("set.Where(W).Take(1..^1).Select(G).ToList().Text()", () => ((IEnumerable<int>)new HashSet<int> { 3, 1, 4, 5 }).Where(W).Take(1..^1).Select(G).ToList().Text());
P("none.Concat(Walk()).ElementAt(2)", () => ((IEnumerable<int>)new List<int>()).Concat(Walk()).ElementAt(2));
P("list.Take(1..3).SkipWhile(W).Twice()", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).Take(1..3).SkipWhile(W).Twice());
P("iter.Prepend(9).ElementAt(2)", () => ((IEnumerable<int>)Walk()).Prepend(9).ElementAt(2));
P("rep.OrderByDescending(K).ThenBy(G).Take(1).DistinctBy(K).Last()", () => ((IEnumerable<int>)Enumerable.Repeat(2, 3)).OrderByDescending(K).ThenBy(G).Take(1).DistinctBy(K).Last());
P("rep.Select(F).Join(Walk(), K, G, (a, b) => a + b).Take(^3..4).Contains(4)", () => ((IEnumerable<int>)Enumerable.Repeat(2, 3)).Select(F).Join(Walk(), K, G, (a, b) => a + b).Take(^3..4).Contains(4));
P("array.SkipWhile(W).Zip(Walk(), (a, b) => a + b).Take(1..^1).Count()", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).SkipWhile(W).Zip(Walk(), (a, b) => a + b).Take(1..^1).Count());
P("none.Reverse().Union(Walk()).Last()", () => ((IEnumerable<int>)new List<int>()).Reverse().Union(Walk()).Last());
P("array.Intersect(Walk()).Text()", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).Intersect(Walk()).Text());
P("none.Intersect(Walk()).DistinctBy(K).Take(^3..4).Contains(4)", () => ((IEnumerable<int>)new List<int>()).Intersect(Walk()).DistinctBy(K).Take(^3..4).Contains(4));
P("list.GroupBy(K).Select(g => g.Sum()).First(W)", () => ((IEnumerable<int>)new List<int> { 3, 1, 4, 1, 5 }).GroupBy(K).Select(g => g.Sum()).First(W));
P("range.Join(Walk(), K, G, (a, b) => a + b).ToList().Text()", () => ((IEnumerable<int>)Enumerable.Range(1, 5)).Join(Walk(), K, G, (a, b) => a + b).ToList().Text());
P("array.Intersect(Walk()).SingleOrDefault()", () => ((IEnumerable<int>)new[] { 3, 1, 4, 1, 5 }).Intersect(Walk()).SingleOrDefault());

partial class Program {
static string log = "";
static int F(int x) { log += " f" + x; return x + 1; }
static int G(int x) { log += " g" + x; return x; }
static int K(int x) { log += " k" + x; return x % 3; }
static bool W(int x) { log += " w" + x; return x != 4; }
static IEnumerable<int> Walk() { try { foreach (int x in new[] { 3, 1, 4, 1, 5 }) { log += " " + x; yield return x; } } finally { log += " end"; } }
static void P(string l, Func<object> f) { log = ""; object r; try { r = f(); } catch (Exception e) { r = e.GetType().Name; } Console.WriteLine(l + ": " + r + " |" + log); }
}
static class X { public static string Text(this IEnumerable<int> s) { var t = ""; foreach (var x in s) t += x + ","; return t; }
public static string Twice(this IEnumerable<int> s) { var t = ""; foreach (var x in s) t += x + "(" + s.Text() + ")"; return t; }
public static object Known(this IEnumerable<int> s) => (s.TryGetNonEnumeratedCount(out int n), n); }
