// Whether each holder of holders/collections.txt keeps its object alive.
using System.Collections;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;

var probes = new List<(string Name, WeakReference Weak, object Root)>();
Add("ListRangeRemoved", x => { var list = new List<object> { "a", x, x }; list.RemoveRange(1, 2); return list; });
Add("ListOverwrittenAfterInsert", x => { var list = new List<object> { x }; list.Insert(0, "a"); list[1] = "b"; return list; });
Add("ListOfStructsCleared", x => { var list = new List<(int, object)> { (1, x) }; list.Clear(); return list; });
Add("ListInsertRangeThenRemoved", x => { var list = new List<object>(8) { "a", x }; list.InsertRange(0, new[] { "b", "c" }); list.RemoveAt(3); return list; });
Add("ListEnumeratorFinished", x => { var list = new List<object> { x }; IEnumerator<object> walk = list.GetEnumerator(); while (walk.MoveNext()) { } list.Clear(); return walk; });
Add("EnumeratorOfEmptyList", x => { var list = new List<object>(); var walk = ((IEnumerable<object>)list).GetEnumerator(); list.Add(x); return walk; });
Add("EnumeratorOfEmptyDictionary", x => { var map = new Dictionary<int, object>(); var walk = ((IEnumerable<KeyValuePair<int, object>>)map).GetEnumerator(); map[1] = x; return walk; });
Add("EnumeratorOfEmptyArray", x => { var holder = new object[0]; return (holder.GetEnumerator(), x == null); });
Add("ReadOnlyView", x => { var list = new List<object>(); var view = list.AsReadOnly(); list.Add(x); return view; });
Add("RangeCopy", x => { return new List<object> { x, "a" }.GetRange(1, 1); });
Add("KeysOfDictionary", x => { return new Dictionary<int, object> { [1] = x }.Keys; });
Add("KeysOfReadOnlyDictionary", x => { return new Dictionary<int, object> { [1] = x }.AsReadOnly().Keys; });
Add("KeysOfSortedList", x => { return new SortedList<int, object> { [1] = x }.Keys; });
Add("KeysOfSortedDictionary", x => { return new SortedDictionary<int, object> { [1] = x }.Keys; });
Add("KeyEnumeratorOfSortedList", x => { return new SortedList<int, object> { [1] = x }.Keys.GetEnumerator(); });
Add("KeysOfHashtable", x => { return new Hashtable { [1] = x }.Keys; });
Add("DictionaryKeyRemoved", x => { var map = new Dictionary<object, int>(ReferenceEqualityComparer.Instance) { [x] = 1 }; map.Remove(x); return map; });
Add("DictionaryCleared", x => { var map = new Dictionary<int, object> { [1] = x }; map.Clear(); return map; });
Add("DictionaryTrimmed", x => { var map = new Dictionary<int, object>(50) { [1] = "a", [2] = x }; map.Remove(1); map.TrimExcess(); map.Remove(2); return map; });
Add("DictionaryKeepsFirstKey", x => { var map = new Dictionary<object[], int>(EqualityComparer<object[]>.Create((a, b) => true, a => 0)); map[new[] { x }] = 1; map[new object[0]] = 2; return map; });
Add("DictionaryIgnoresSecondKey", x => { var map = new Dictionary<object[], int>(EqualityComparer<object[]>.Create((a, b) => true, a => 0)); map[new object[0]] = 2; map[new[] { x }] = 1; return map; });
Add("DictionaryEnumeratorMidway", x => { var map = new Dictionary<int, object> { [1] = x }; IEnumerator walk = map.GetEnumerator(); walk.MoveNext(); map.Clear(); return walk; });
Add("ComparerCaptures", x => { return new SortedSet<int>(Comparer<int>.Create((a, b) => x == null ? 0 : a - b)); });
Add("SetCopiedThenCleared", x => { var set = new HashSet<object>(ReferenceEqualityComparer.Instance) { x }; var copy = new HashSet<object>(set, set.Comparer); copy.Clear(); return copy; });
Add("SetIntersected", x => { var set = new HashSet<object>(ReferenceEqualityComparer.Instance) { x, "a" }; set.IntersectWith(new[] { "a" }); return set; });
Add("StackPopped", x => { var stack = new Stack<object>(); stack.Push(x); stack.Pop(); return stack; });
Add("StackCleared", x => { var stack = new Stack<object>(new[] { x }); stack.Clear(); return stack; });
Add("StackEnumeratorDisposed", x => { var stack = new Stack<object>(new[] { x }); IEnumerator<object> walk = stack.GetEnumerator(); walk.MoveNext(); walk.Dispose(); stack.Clear(); return walk; });
Add("QueueEnumeratorDisposed", x => { var queue = new Queue<object>(new[] { x }); IEnumerator<object> walk = queue.GetEnumerator(); walk.MoveNext(); walk.Dispose(); queue.Clear(); return walk; });
Add("QueueClearedAfterWrapping", x => { var queue = new Queue<object>(2); queue.Enqueue("a"); queue.Enqueue("b"); queue.Dequeue(); queue.Enqueue(x); queue.Clear(); return queue; });
Add("PriorityHeld", x => { var queue = new PriorityQueue<int, object>(Comparer<object>.Create((a, b) => 0)); queue.Enqueue(1, x); return queue; });
Add("PriorityQueueCleared", x => { var queue = new PriorityQueue<object, int>(); queue.Enqueue(x, 1); queue.Clear(); return queue; });
Add("LinkedNodeRemoved", x => { var list = new LinkedList<object>(); list.AddLast(x); var node = list.AddLast("a"); list.Remove(node); return node; });
Add("LinkedNodeOfClearedList", x => { var list = new LinkedList<object>(); var node = list.AddLast("a"); list.AddLast(x); list.Clear(); return node; });
Add("LinkedEnumeratorFinished", x => { var list = new LinkedList<object>(); list.AddLast(x); IEnumerator<object> walk = list.GetEnumerator(); while (walk.MoveNext()) { } list.Clear(); return walk; });
Add("SortedListRemoved", x => { var map = new SortedList<int, object> { [1] = "a", [2] = x }; map.Remove(2); return map; });
Add("SortedViewBesideIt", x => { var set = new SortedSet<(int, object)>(Comparer<(int, object)>.Create((a, b) => a.Item1 - b.Item1)) { (1, x), (5, "a") }; return set.GetViewBetween((4, null), (6, null)); });
Add("SortedEnumeratorOfCleared", x => { var map = new SortedDictionary<int, object> { [1] = x }; IEnumerator walk = map.GetEnumerator(); map.Clear(); return walk; });
Add("HashtableRemoved", x => { var table = new Hashtable { [1] = x }; table.Remove(1); return table; });
Add("OldQueueDequeued", x => { var queue = new Queue(); queue.Enqueue(x); queue.Dequeue(); return queue; });
Add("OldOrderedDictionaryRemoved", x => { var map = new System.Collections.Specialized.OrderedDictionary { [1.5] = x }; map.RemoveAt(0); return map; });
Add("ObservableRemoved", x => { var list = new System.Collections.ObjectModel.ObservableCollection<object> { x }; list.RemoveAt(0); return list; });
Add("ObservableEventArgument", x => { object seen = null; var list = new System.Collections.ObjectModel.ObservableCollection<object> { x }; list.CollectionChanged += (_, e) => seen = e; list.RemoveAt(0); return seen; });
Add("ObservableHandler", x => { var list = new System.Collections.ObjectModel.ObservableCollection<int>(); list.CollectionChanged += (_, _) => GC.KeepAlive(x); return list; });
Add("PooledArrayReturned", x => { var array = System.Buffers.ArrayPool<object>.Shared.Rent(1); array[0] = x; System.Buffers.ArrayPool<object>.Shared.Return(array, true); return array; });
Add("ArrayResized", x => { var array = new[] { "a", x }; Array.Resize(ref array, 1); return array; });
Add("ImmutableOlderVersion", x => { var first = ImmutableList.Create<object>("a"); _ = first.Add(x); return first; });
Add("ImmutableStackPopped", x => { return ImmutableStack.Create<object>("a").Push(x).Pop(); });
Add("ImmutableStackBelow", x => { return ImmutableStack.Create<object>(x).Push("a"); });
Add("ImmutableQueueDequeued", x => { return ImmutableQueue<object>.Empty.Enqueue(x).Enqueue("a").Enqueue("b").Dequeue(); });
Add("ImmutableDictionaryReplaced", x => { return ImmutableDictionary<int, object>.Empty.Add(1, x).SetItem(1, "a"); });
Add("ImmutableDictionaryKeys", x => { return ImmutableDictionary<int, object>.Empty.Add(1, x).Keys; });
Add("ImmutableSortedRemoved", x => { return ImmutableSortedDictionary<int, object>.Empty.Add(2, x).Add(1, "a").Add(3, "b").Remove(2); });
Add("ImmutableBuilderCleared", x => { var builder = ImmutableArray.CreateBuilder<object>(); builder.Add(x); builder.Clear(); return builder; });
Add("ImmutableListBuilderCleared", x => { var builder = ImmutableList.Create<object>(x).ToBuilder(); builder.Clear(); return builder; });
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
