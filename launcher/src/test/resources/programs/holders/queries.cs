// Whether each holder of holders/collections.txt keeps its object alive.
using System.Collections;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;

var probes = new List<(string Name, WeakReference Weak, object Root)>();
Add("OneGroupOfMany", x => { return new[] { "a", x }.GroupBy(item => item is string).ToList()[0]; });
Add("OneGroupOfLookup", x => { return new[] { "a", x }.ToLookup(item => item is string)[true]; });
Add("GroupCopied", x => { return new[] { "a", x }.GroupBy(item => item is string).ToList()[0].ToList(); });
Add("SkippedItem", x => { return new[] { x, "a" }.Skip(1); });
Add("SkippedItemCopied", x => { return new[] { x, "a" }.Skip(1).ToArray(); });
Add("TakeNothing", x => { return new[] { x }.Take(0); });
Add("SkipPastWindow", x => { return new[] { x, "a" }.Take(1).Skip(1); });
Add("Appended", x => { return Enumerable.Range(0, 1).Cast<object>().Append(x); });
Add("Repeated", x => { var query = Enumerable.Repeat(x, 2); foreach (var item in query) { } return query; });
Add("RepeatedNever", x => { return Enumerable.Repeat(x, 0); });
Add("DefaultNotNeeded", x => { return new List<object> { "a" }.DefaultIfEmpty(x); });
Add("WhereLeftByBreak", x => { var list = new List<object> { x, "a" }; var query = list.Where(item => item != null); foreach (var item in query) break; list.Clear(); return query; });
Add("SelectLeftByBreak", x => { var list = new List<object> { x, "a" }; var query = list.Select(item => 1); foreach (var item in query) break; list.Clear(); return query; });
Add("SelectAfterFirst", x => { var list = new List<object> { x, "a" }; var query = list.Select(item => item); query.First(); list.Clear(); return query; });
Add("SelectOfSetMidway", x => { var set = new HashSet<object>(ReferenceEqualityComparer.Instance) { x }; var query = set.Select(item => 1); query.GetEnumerator().MoveNext(); set.Clear(); return query; });
Add("SecondEnumerationMidway", x => { var list = new List<object>(); var query = list.Where(item => true); foreach (var item in query) { } list.Add(x); query.GetEnumerator().MoveNext(); list.Clear(); return query; });
Add("TakeWhileAfterToList", x => { var list = new List<object> { x }; var query = list.TakeWhile(item => true); query.ToList(); list.Clear(); return query; });
Add("IndexedSelectAfterToList", x => { var list = new List<object> { x }; var query = list.Select((item, i) => item); query.ToList(); list.Clear(); return query; });
Add("SelectManyAfterForeach", x => { var list = new List<object> { x }; var query = list.SelectMany(item => new[] { item }); foreach (var item in query) { } list.Clear(); return query; });
Add("ZipAfterToList", x => { var list = new List<object> { x }; var query = list.Zip(list); query.ToList(); list.Clear(); return query; });
Add("ChunkAfterToList", x => { var list = new List<object> { x }; var query = list.Chunk(2); query.ToList(); list.Clear(); return query; });
Add("ConcatAfterForeach", x => { var list = new List<object> { x }; var query = list.Concat(list); foreach (var item in query) { } list.Clear(); return query; });
Add("ReverseMidway", x => { var list = new List<object> { x, "a" }; var query = Enumerable.Reverse(list); query.GetEnumerator().MoveNext(); list.Clear(); return query; });
Add("ReverseAfterForeach", x => { var list = new List<object> { x, "a" }; var query = Enumerable.Reverse(list); foreach (var item in query) { } list.Clear(); return query; });
Add("OrderByAfterToList", x => { var list = new List<object> { x }; var query = list.OrderBy(item => 1); query.ToList(); list.Clear(); return query; });
Add("OrderByKeysMidway", x => { var box = new List<object> { x }; var walk = new[] { 1, 2 }.OrderBy(n => box[0], Comparer<object>.Create((a, b) => 0)).GetEnumerator(); walk.MoveNext(); box.Clear(); return walk; });
Add("DistinctMidway", x => { var list = new List<object> { x, "a" }; var walk = list.Distinct(ReferenceEqualityComparer.Instance).GetEnumerator(); walk.MoveNext(); walk.MoveNext(); list.Clear(); return walk; });
Add("UnionAfterForeach", x => { var list = new List<object> { x }; var query = list.Union(list, ReferenceEqualityComparer.Instance); foreach (var item in query) { } list.Clear(); return query; });
Add("ExceptMidway", x => { var list = new List<object> { x }; var walk = new object[] { "a" }.Except(list, ReferenceEqualityComparer.Instance).GetEnumerator(); walk.MoveNext(); list.Clear(); return walk; });
Add("JoinMidway", x => { var list = new List<object> { x }; var walk = new[] { 1 }.Join(list, n => 1, item => 1, (n, item) => n).GetEnumerator(); walk.MoveNext(); list.Clear(); return walk; });
GC.Collect();
GC.WaitForPendingFinalizers();
GC.Collect();
foreach (var probe in probes) Console.WriteLine(probe.Name + ": " + (probe.Weak.IsAlive ? "alive" : "dead"));

[MethodImpl(MethodImplOptions.NoInlining)]
void Add(string name, Func<object, object> holder)
{
    var thing = new object();
    probes.Add((name, new WeakReference(thing), holder(thing)));
}
