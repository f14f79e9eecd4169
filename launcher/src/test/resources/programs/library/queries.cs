using System.Collections;
using System.Linq.Expressions;

int[] five = { 1, 2, 3, 4, 5 };
P("select then skip", () => { int n = 0; five.Select(x => ++n).Skip(3).ToList(); return n; });
P("select then count", () => { int n = 0; five.Select(x => ++n).Count(); return n; });
P("select then last", () => { int n = 0; five.ToList().Select(x => ++n).Last(); return n; });
P("select then take last", () => { int n = 0; five.Select(x => ++n).TakeLast(2).ToList(); return n; });
P("range select element at", () => { int n = 0; Enumerable.Range(0, 9).Select(x => ++n).ElementAt(6); return n; });
P("order by then first", () => { int n = 0; five.OrderBy(x => -x, Comparer<int>.Create((a, b) => { n++; return a.CompareTo(b); })).First(); return n; });
P("order by then count", () => { int n = 0; five.OrderBy(x => ++n).Count(); return n; });
P("order by comparisons", () => { var log = new List<string>(); new[] { 3, 1, 2, 5, 4 }.Order(Comparer<int>.Create((a, b) => { log.Add(a + "" + b); return a - b; })).ToList(); return log; });
P("take stops reading", () => { int n = 0; five.Where(x => ++n > 0).Take(2).ToList(); return n; });
P("skip last streams", () => { int n = 0; five.Where(x => ++n > 0).SkipLast(1).First(); return n; });
P("chunk streams", () => { int n = 0; five.Where(x => ++n > 0).Chunk(2).First(); return n; });
P("single stops at the second", () => { int n = 0; try { five.Single(x => ++n > 0); } catch (InvalidOperationException e) { return n + e.Message; } return n; });
P("join with empty outer", () => { int n = 0; new List<int>().Join(five, x => x, y => ++n, (x, y) => x).ToList(); return n; });
P("skip on a growing list", () => { var l = new List<int> { 1, 2 }; int n = 0; foreach (var x in l.Skip(1)) if (n++ < 2) l.Add(9); return l; });
P("null source is eager", () => { ((int[])null).Where(x => true); return 0; });
P("sum overflows", () => new[] { int.MaxValue, 1 }.Sum());
P("max with NaN", () => (new[] { 1, double.NaN }.Max(), new[] { 1, double.NaN }.Min()));
P("min by of nothing", () => (new string[0].MinBy(s => s.Length) == null) + " " + new int[0].MinBy(x => x));
P("take a range from the end", () => five.Where(x => true).Take(^3..^1));
P("element at from the end", () => five.Where(x => true).ElementAt(^9));
P("range is a list", () => (Enumerable.Range(1, 3) is IList<int>, five.Skip(1) is IList<int>, five.GroupBy(x => 0).First() is IList<int>));
P("non-enumerated count", () => (five.Select(x => x).TryGetNonEnumeratedCount(out int a), a, five.Concat(five).Reverse().TryGetNonEnumeratedCount(out int b), b));
P("query enumerator reset", () => { five.Select(x => x).GetEnumerator().Reset(); return 0; });
P("cast of numbers", () => five.Cast<long>().ToList());
P("lookup with a null key", () => { var l = new[] { "a", null, "a" }.ToLookup(s => s); return (l.Count, l[null].Count(), l["z"].Count()); });
P("to dictionary of tuples", () => new[] { (1, "a"), (2, "b") }.ToDictionary());
P("zip of three", () => five.Zip(five.Skip(1), five.Skip(3)));
P("expression tree text", () => { Expression<Func<int, bool>> e = x => x * 2 > 5 && x != 9; return e.ToString(); });
P("expression tree body", () => { Expression<Func<string, int>> e = s => s.Length; return ((MemberExpression)e.Body).Member.Name; });
P("as queryable", () => five.AsQueryable().Where(x => x > 3).ToList());

static void P(string label, Func<object> probe)
{
    try { Console.WriteLine(label + ": " + Show(probe())); }
    catch (Exception e) { Console.WriteLine(label + ": " + e.GetType().Name + ": " + e.Message.ReplaceLineEndings(" | ")); }
}

static string Show(object value) => value is System.Collections.IEnumerable items and not string
    ? "[" + string.Join(", ", items.Cast<object>().Select(Show)) + "]"
    : value?.ToString() ?? "null";
