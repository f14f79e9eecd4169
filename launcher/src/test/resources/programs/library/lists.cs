using System.Collections;
using System.Collections.ObjectModel;

P("insert past the end", () => { var l = new List<int> { 1 }; l.Insert(3, 2); return l; });
P("remove range too long", () => { var l = new List<int> { 1, 2 }; l.RemoveRange(1, 5); return l; });
P("get range negative", () => new List<int> { 1, 2 }.GetRange(-1, 1));
P("capacity below count", () => { var l = new List<int> { 1, 2, 3 }; l.Capacity = 1; return l; });
P("trim excess near full", () => { var l = new List<int>(10); l.AddRange(Enumerable.Range(0, 9)); l.TrimExcess(); return l.Capacity; });
P("ensure capacity", () => { var l = new List<int> { 1 }; return (l.EnsureCapacity(5), l.EnsureCapacity(100)); });
P("add range of itself", () => { var l = new List<int> { 1, 2 }; l.AddRange(l); l.InsertRange(1, l); return l; });
P("for each that adds", () => { var l = new List<int> { 1, 2 }; l.ForEach(x => l.Add(x)); return l; });
P("binary search in a part", () => new List<int> { 1, 3, 5, 7 }.BinarySearch(1, 2, 7, null));
P("find last index from", () => new List<int> { 1, 2, 3, 4 }.FindLastIndex(2, x => x % 2 == 0));
P("sort without comparable", () => { var l = new List<object> { new object(), new object() }; l.Sort(); return l.Count; });
P("sort with throwing comparison", () => { var l = new List<int> { 2, 1 }; try { l.Sort((a, b) => throw new FormatException("x")); } catch (InvalidOperationException e) { return e.InnerException.GetType().Name; } return l; });
P("sort during foreach", () => { var l = new List<int> { 2, 1 }; foreach (var x in l) l.Sort(); return l; });
P("untyped add of the wrong type", () => ((IList)new List<int>()).Add("a"));
P("untyped add of null", () => ((IList)new List<int>()).Add(null));
P("copy to a short array", () => { new List<int> { 1, 2, 3 }.CopyTo(new int[2]); return 0; });
P("read-only add", () => { ((IList<int>)new List<int>().AsReadOnly()).Add(1); return 0; });
P("array as list add", () => { ((IList<int>)new[] { 1 }).Add(1); return 0; });
P("array as list index", () => ((IList<int>)new[] { 1 })[4]);
P("array copy widens", () => { var d = new long[2]; Array.Copy(new[] { 1, 2 }, d, 2); return d; });
P("array copy mismatch", () => { Array.Copy(new[] { "a" }, new int[1], 1); return 0; });
P("array sort with keys", () => { var k = new[] { 3, 1, 2 }; var v = new[] { "c", "a", "b" }; Array.Sort(k, v, 1, 2); return v; });
P("array create instance", () => { var a = Array.CreateInstance(typeof(int), 2, 3); a.SetValue(5, 1, 2); return (a.GetType().Name, a.GetValue(1, 2), a.GetUpperBound(1)); });
P("array set value wrong type", () => { new int[1].SetValue("a", 0); return 0; });
P("array index of in two dimensions", () => Array.IndexOf(new int[2, 2], 0));
P("array structural equality", () => StructuralComparisons.StructuralEqualityComparer.Equals(new[] { 1, 2 }, new[] { 1, 2 }));
P("array segment out of range", () => new ArraySegment<int>(new int[3], 2, 2));
P("linked list foreign node", () => { var a = new LinkedList<int>(new[] { 1 }); new LinkedList<int>().AddFirst(a.First); return a; });
P("linked list value ref", () => { var a = new LinkedList<int>(new[] { 1 }); a.First.ValueRef++; return a; });
P("observable move and reentrancy", () => { var c = new ObservableCollection<int> { 1, 2 }; var log = ""; c.CollectionChanged += (s, e) => log += e.Action + " " + e.OldStartingIndex + ">" + e.NewStartingIndex; c.Move(0, 1); return log; });

static void P(string label, Func<object> probe)
{
    try { Console.WriteLine(label + ": " + Show(probe())); }
    catch (Exception e) { Console.WriteLine(label + ": " + e.GetType().Name + ": " + e.Message.ReplaceLineEndings(" | ")); }
}

static string Show(object value) => value is System.Collections.IEnumerable items and not string
    ? "[" + string.Join(", ", items.Cast<object>().Select(Show)) + "]"
    : value?.ToString() ?? "null";
