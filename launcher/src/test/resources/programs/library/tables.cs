using System.Collections;
using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Collections.Specialized;

P("duplicate key", () => new Dictionary<int, int> { { 1, 1 }, { 1, 2 } });
P("remove during foreach", () => { var d = new Dictionary<int, int> { [1] = 1, [2] = 2 }; foreach (var k in d.Keys) d.Remove(k); return d.Count; });
P("overwrite during foreach", () => { var d = new Dictionary<int, int> { [1] = 1, [2] = 2 }; foreach (var k in d.Keys) d[k] = 0; return d; });
P("dictionary trim and order", () => { var d = Enumerable.Range(0, 6).ToDictionary(x => x); d.Remove(1); d.Remove(3); d.TrimExcess(); d[9] = 9; return d.Keys; });
P("dictionary ensure capacity", () => new Dictionary<int, int>().EnsureCapacity(20));
P("keys add", () => { ((ICollection<int>)new Dictionary<int, int>().Keys).Add(1); return 0; });
P("untyped dictionary", () => { IDictionary d = new Dictionary<string, int> { ["a"] = 1 }; var e = d.GetEnumerator(); e.MoveNext(); return (d[5] == null, e.Current.GetType().Name, e.Key); });
P("set symmetric except", () => { var s = new HashSet<int> { 1, 2, 3 }; s.SymmetricExceptWith(new[] { 3, 4, 4, 1 }); s.Add(9); return s; });
P("set comparer", () => HashSet<int>.CreateSetComparer().Equals(new HashSet<int> { 1, 2 }, new HashSet<int> { 2, 1 }));
P("set try get value", () => new HashSet<string>(StringComparer.OrdinalIgnoreCase) { "Ann" }.TryGetValue("ANN", out var v) + v);
P("sorted set view", () => { var s = new SortedSet<int> { 1, 5, 9 }; var v = s.GetViewBetween(2, 8); s.Add(3); v.Remove(5); return Show(v) + Show(s); });
P("sorted set view add outside", () => new SortedSet<int> { 1 }.GetViewBetween(2, 8).Add(10));
P("sorted dictionary duplicate", () => new SortedDictionary<int, string> { { 1, "a" }, { 1, "b" } });
P("sorted dictionary overwrite in foreach", () => { var d = new SortedDictionary<int, int> { [1] = 1, [2] = 2 }; foreach (var p in d) d[p.Key] = 0; return d; });
P("sorted list by index", () => { var s = new SortedList<string, int> { ["b"] = 2, ["a"] = 1 }; s.SetValueAtIndex(0, 7); return (s.GetKeyAtIndex(1), s.Values[0], s.Capacity); });
P("queue trim and ensure", () => { var q = new Queue<int>(new[] { 1, 2, 3 }); q.Dequeue(); q.TrimExcess(); return q.EnsureCapacity(0); });
P("stack copy order", () => new Stack<int>(new Stack<int>(new[] { 1, 2, 3 })));
P("priority queue unordered", () => { var q = new PriorityQueue<string, int>(); q.EnqueueRange(new[] { ("c", 3), ("a", 1), ("b", 2), ("z", 0) }); q.DequeueEnqueue("y", 9); return q.UnorderedItems; });
P("hashtable of numbers", () => { var h = new Hashtable { [1] = "a", [20] = "b", [7] = "c" }; return h.Keys; });
P("untyped sorted list", () => { var s = new SortedList { { 2, "b" }, { 1, "a" } }; return s.GetByIndex(0); });
P("bit array shifts", () => new BitArray(new[] { true, false, true }).LeftShift(1).Not());
P("name value collection", () => { var c = new NameValueCollection { { "a", "1" }, { "A", "2" } }; return c["a"]; });
P("immutable stack", () => ImmutableStack<int>.Empty.Push(1).Push(2).Pop(out var top).Peek() + top);
P("immutable queue", () => ImmutableQueue.Create(1, 2).Enqueue(3).Dequeue());
P("immutable sorted set", () => ImmutableSortedSet.Create(3, 1, 2).Remove(2).Add(0));
P("immutable sorted dictionary", () => ImmutableSortedDictionary<string, int>.Empty.Add("b", 1).SetItem("a", 2));
P("immutable list builder", () => { var b = ImmutableList.CreateBuilder<int>(); b.Add(2); b.Insert(0, 1); b.Reverse(); return b.ToImmutable(); });
P("default immutable array", () => default(ImmutableArray<int>).Select(x => x).Count());
P("immutable set order and identity", () => { var s = ImmutableHashSet.Create(30, 1, 200); return Show(s) + ReferenceEquals(s, s.Add(1)); });
P("frozen dictionary", () => new Dictionary<int, string> { [1] = "a" }.ToFrozenDictionary()[1]);

static void P(string label, Func<object> probe)
{
    try { Console.WriteLine(label + ": " + Show(probe())); }
    catch (Exception e) { Console.WriteLine(label + ": " + e.GetType().Name + ": " + e.Message.ReplaceLineEndings(" | ")); }
}

static string Show(object value) => value is System.Collections.IEnumerable items and not string
    ? "[" + string.Join(", ", items.Cast<object>().Select(Show)) + "]"
    : value?.ToString() ?? "null";
