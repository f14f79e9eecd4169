using System.Buffers;
using System.Collections;
using System.Collections.Frozen;
using System.Collections.Immutable;
using System.Collections.ObjectModel;
using System.Collections.Specialized;

P("set slots after emptying", () => { var s = new HashSet<int> { 1, 2, 3 }; s.Remove(1); s.Remove(3); s.Remove(2); s.Add(7); s.Add(8); s.Add(9); return s; });
P("set copy with gaps", () => { var s = new HashSet<int> { 1, 2, 3, 4, 5 }; s.Remove(2); var c = new HashSet<int>(s) { 9 }; return c; });
P("set copy nearly empty", () => { var s = Enumerable.Range(0, 50).ToHashSet(); s.RemoveWhere(n => n < 48); return new HashSet<int>(s) { 99 }; });
P("set intersect then add", () => { var s = new HashSet<int> { 1, 2, 3, 4 }; s.IntersectWith(new[] { 4, 2 }); s.Add(7); s.Add(8); return s; });
P("set capacity", () => { var s = new HashSet<int>(); for (int i = 0; i < 20; i++) s.Add(i); s.Clear(); return s.EnsureCapacity(0); });
P("set compared with itself", () => { var s = new HashSet<int> { 1 }; s.UnionWith(s); s.IntersectWith(s); var before = s.Count; s.SymmetricExceptWith(s); return (before, s.Count, s.Overlaps(s), s.IsProperSubsetOf(s)); });
P("key hashed once", () => { int n = 0; var d = new Dictionary<int, int>(EqualityComparer<int>.Create((a, b) => a == b, a => ++n * 0)); for (int i = 0; i < 9; i++) d[i] = i; d.Remove(3); return n; });
P("mutated key is lost", () => { var key = new List<int> { 1 }; var d = new Dictionary<List<int>, int>(EqualityComparer<List<int>>.Create((a, b) => a == b, a => a.Count)) { [key] = 1 }; key.Add(2); return (d.ContainsKey(key), d.Remove(key), d.Count); });
P("list capacities", () => (new List<int>(new[] { 1, 2, 3 }).Capacity, new List<int> { 1, 2, 3, 4, 5 }.Capacity, new List<int> { 1, 2, 3 }.FindAll(x => true).Capacity, new List<int>().ToArray() == Array.Empty<int>()));
P("remove all changes its list", () => { var l = new List<int> { 1, 2, 3 }; int n = 0; l.RemoveAll(x => ++n == 2); return Show(l) + n; });
P("sort with inconsistent comparer", () => { var l = Enumerable.Range(0, 40).ToList(); l.Sort((a, b) => -1); return l.Count; });
P("sort doubles with NaN", () => { var a = new[] { 2, double.NaN, -0.0, 1, 0.0 }; Array.Sort(a); return a; });
P("sort strings with nulls", () => { var a = new[] { "b", null, "a" }; Array.Sort(a); return a; });
P("sorted set comparisons", () => { int n = 0; var s = new SortedSet<int>(Comparer<int>.Create((a, b) => { n++; return a - b; })); for (int i = 0; i < 12; i++) s.Add(i); s.Contains(11); return n; });
P("sorted set under churn", () => { long asked = 0; var s = new SortedSet<int>(Comparer<int>.Create((a, b) => { asked = asked * 31 + b; return a - b; })); var r = new Random(1); for (int i = 0; i < 400; i++) if (r.Next(5) < 3) s.Add(r.Next(60)); else s.Remove(r.Next(60)); return Show(s) + asked; });
P("sorted set of duplicates", () => new SortedSet<string>(new[] { "b", "A", "a", "B" }, StringComparer.OrdinalIgnoreCase));
P("sorted set reverse view", () => new SortedSet<int>(Enumerable.Range(0, 20)).GetViewBetween(5, 8).Reverse());
P("sorted set empty view", () => { var v = new SortedSet<int> { 1, 9 }.GetViewBetween(3, 5); return (v.Count, v.Min, v.Max, v.Any()); });
P("sorted set without comparable", () => new SortedSet<object> { new object(), new object() });
P("sorted list without comparable", () => new SortedList<object, int> { { new object(), 1 }, { new object(), 2 } });
P("queue wraps and grows", () => { var q = new Queue<int>(3); for (int i = 0; i < 10; i++) { q.Enqueue(i); if (i % 3 == 0) q.Dequeue(); } return Show(q.ToArray()) + q.EnsureCapacity(0); });
P("priority ties", () => { var q = new PriorityQueue<int, int>(Enumerable.Range(0, 12).Select(i => (i, i % 2))); return Enumerable.Range(0, 12).Select(_ => q.Dequeue()).ToList(); });
P("priority enqueue range", () => { var q = new PriorityQueue<int, int>(); q.EnqueueRange(Enumerable.Range(0, 7), 1); return Enumerable.Range(0, 7).Select(_ => q.Dequeue()).ToList(); });
P("linked list ends", () => { var l = new LinkedList<int>(new[] { 1, 2 }); var e = l.GetEnumerator(); while (e.MoveNext()) { } return (l.Last.Next == null, l.First.Previous == null, e.Current); });
P("old hashtable growth", () => { var h = new Hashtable(); for (int i = 0; i < 30; i++) h[i * 7] = i; h.Remove(14); h['c'] = 1; return h.Keys; });
P("old list wrappers", () => { var l = ArrayList.Repeat(1, 3); l.SetRange(1, new[] { 5, 6 }); l.TrimToSize(); return Show(l) + l.Capacity + l.LastIndexOf(1, 2); });
P("old ordered dictionary", () => { var d = new OrderedDictionary { ["b"] = 1, ["a"] = 2 }; d.Insert(1, "c", 3); d[0] = 9; return d; });
P("name values", () => { var c = new NameValueCollection { ["k"] = "1" }; c.Add("K", "2"); c.Add("z", null); return Show(c.AllKeys) + Show(c.GetValues("k")) + (c["z"] == null); });
P("string collections", () => { var c = new StringCollection { "a" }; c.AddRange(new[] { "b" }); var d = new StringDictionary { ["Key"] = "v" }; return Show(c) + Show(d.Keys) + d["KEY"]; });
P("bit array packing", () => { var b = new BitArray(new byte[] { 5 }); b.Length = 10; b.RightShift(2); var n = new int[1]; b.CopyTo(n, 0); return (n[0], b.HasAnySet()); });
P("observable replace", () => { var c = new ObservableCollection<string> { "a" }; var log = ""; c.CollectionChanged += (_, e) => log += $"{e.Action} {e.OldItems?[0]} {e.NewItems?[0]} {e.NewStartingIndex};"; c[0] = "b"; c.Clear(); return log; });
P("read-only observable", () => { var c = new ObservableCollection<int>(); var r = new ReadOnlyObservableCollection<int>(c); int n = 0; ((INotifyCollectionChanged)r).CollectionChanged += (s, _) => n += s == r ? 1 : 10; c.Add(1); return n + Show(r); });
P("immutable list at length", () => { var l = ImmutableList<int>.Empty; for (int i = 0; i < 300; i++) l = l.Insert(i * 7 % (l.Count + 1), i); for (int i = 0; i < 290; i++) l = l.RemoveAt(i * 5 % l.Count); return l.SetItem(2, -1).Reverse(); });
P("immutable list identity", () => { var l = ImmutableList.Create(1); return (l.Remove(5) == l, l.Remove(1) == ImmutableList<int>.Empty, l.AddRange(new int[0]) == l, l.ToImmutableList() == l, l is IList<int>); });
P("immutable list searches", () => { var l = ImmutableList.Create(1, 3, 5, 3); return (l.IndexOf(3), l.LastIndexOf(3), l.Sort().BinarySearch(4), l.FindAll(x => x > 1).Count, l.GetRange(1, 2)[1], l.ConvertAll(x => x * 2)[0]); });
P("immutable array edits", () => ImmutableArray.Create(3, 1, 2).Add(0).Sort().RemoveAt(1).Insert(1, 7).AddRange(8, 9).RemoveAll(x => x == 8).Slice(1, 3));
P("immutable array equality", () => { var a = ImmutableArray.Create(1); return (a == ImmutableArray.Create(1), a.Equals(a), a.SequenceEqual(ImmutableArray.Create(1)), a.Remove(1) == ImmutableArray<int>.Empty); });
P("immutable set algebra", () => ImmutableHashSet.Create(1, 2, 3).SymmetricExcept(new[] { 3, 4, 4 }).Intersect(new[] { 1, 4, 9 }).Union(new[] { -5 }));
P("immutable set collisions", () => ImmutableHashSet.Create(EqualityComparer<int>.Create((a, b) => a == b, a => a % 2), 5, 4, 3, 2, 1).Remove(3).Add(7));
P("immutable sorted builder", () => { var b = ImmutableSortedSet.CreateBuilder<int>(); b.UnionWith(new[] { 4, 1, 3 }); var s = b.ToImmutable(); b.Remove(1); return (s[0], s.IndexOf(2), b.Min, s.IsSupersetOf(b)); });
P("immutable dictionary edits", () => { var d = ImmutableDictionary.Create<string, int>(StringComparer.OrdinalIgnoreCase).Add("a", 1); return (d.SetItem("A", 2).Keys.Single(), d.SetItem("a", 1) == d, d.Add("a", 1) == d, d.GetValueOrDefault("z"), d.Remove("A").IsEmpty); });
P("immutable dictionary builder", () => { var b = ImmutableDictionary.CreateBuilder<int, int>(); b[2] = 1; b.Add(1, 5); b[2]++; return b.ToImmutable(); });
P("immutable interlocked", () => { var d = ImmutableDictionary<int, int>.Empty; ImmutableInterlocked.AddOrUpdate(ref d, 1, 5, (k, v) => v + 1); return ImmutableInterlocked.AddOrUpdate(ref d, 1, 5, (k, v) => v + 1) + ImmutableInterlocked.GetOrAdd(ref d, 2, 10); });
P("immutable expressions", () => { ImmutableStack<int> s = [1, 2]; ImmutableQueue<int> q = [1, 2]; ImmutableSortedSet<int> t = [2, 1]; IImmutableList<int> l = [3]; return Show(s) + Show(q) + Show(t) + Show(l.Add(4)); });
P("frozen set", () => { var s = new[] { "a", "B" }.ToFrozenSet(StringComparer.OrdinalIgnoreCase); return (s.Contains("b"), s.Count, s.IsSubsetOf(new[] { "A", "b" })); });
P("pool lends again", () => { var p = ArrayPool<long>.Shared; long[] a = p.Rent(20), b = p.Rent(20); a[0] = 7; p.Return(a); p.Return(b); return (a.Length, p.Rent(17) == b, p.Rent(32)[0]); });
P("pool refuses a stranger", () => { ArrayPool<int>.Shared.Return(new int[5]); return 0; });
P("like arrays share elements", () => { var s = new short[] { -1 }; var u = (ushort[])(object)s; var b = (byte[])(object)new sbyte[] { -2 }; u[0]--; return (s[0], u[0], b[0], (object)s is IList<ushort>, (object)new int[0][] is uint[][], (object)new char[0] is ushort[]); });
P("cast of like arrays", () => new[] { -1 }.Cast<uint>().First() + " " + new[] { DayOfWeek.Monday }.Cast<int>().Sum());
P("array structural order", () => StructuralComparisons.StructuralComparer.Compare(new[] { 1, 2 }, new[] { 1, 3 }) + " " + ((IStructuralEquatable)Tuple.Create("a")).Equals(Tuple.Create("A"), StringComparer.OrdinalIgnoreCase));
P("array of untyped keys", () => { Array k = new[] { 2, 1 }, v = new[] { "b", "a" }; Array.Sort(k, v); return v; });
P("array last index", () => (Array.LastIndexOf(new[] { 1, 2, 1, 2 }, 1, 3, 1), new List<int> { 1, 2, 1 }.LastIndexOf(1, 1), new List<int>().LastIndexOf(1), new List<int>().FindLastIndex(x => true)));
P("array find all sees changes", () => { var a = new[] { 1, 2, 3 }; return Array.FindAll(a, x => (a[2] = 9) > 0); });

static void P(string label, Func<object> probe)
{
    try { Console.WriteLine(label + ": " + Show(probe())); }
    catch (Exception e) { Console.WriteLine(label + ": " + e.GetType().Name + ": " + e.Message.ReplaceLineEndings(" | ")); }
}

static string Show(object value) => value is System.Collections.IEnumerable items and not string
    ? "[" + string.Join(", ", items.Cast<object>().Select(Show)) + "]"
    : value?.ToString() ?? "null";
