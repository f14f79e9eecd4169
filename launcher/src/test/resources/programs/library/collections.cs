// The generic collections, and the order in which each gives its items.
using System.Collections;
using System.Collections.ObjectModel;

void Show(IEnumerable items) => Console.WriteLine(string.Join(" ", items.Cast<object>()));

var list = new List<int> { 4, 8, 15, 16, 23 };
list.InsertRange(1, list.GetRange(3, 2));
list.AddRange(list);
list.RemoveAll(n => n == 8);
list.RemoveRange(0, 2);
list.Sort((a, b) => b - a);
list.Remove(23);
Show(list);
Show(new object[] { list.Capacity, list.LastIndexOf(16), list.FindIndex(n => n < 16), list.TrueForAll(n => n > 0), list.AsReadOnly()[1], ((IList)list).Add(1), list });

var ages = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase) { ["a"] = 1, ["b"] = 2, ["c"] = 3, ["d"] = 4, ["e"] = 5 };
ages.Remove("B");
ages.Remove("d", out int removed);
ages["x"] = removed;
ages.TryAdd("y", 0);
ages["A"]++;
Show(ages);
Show(ages.Keys.Zip(ages.Values));
Show(new object[] { ages.GetValueOrDefault("zz", -1), ages.ContainsValue(5), ((IDictionary)ages)["c"], new Dictionary<string, int>(ages).Count, ages.Keys });

var set = new HashSet<int> { 5, 1, 4, 1, 3 };
set.Remove(1);
set.UnionWith(new[] { 9, 5, 2 });
set.SymmetricExceptWith(new[] { 4, 7 });
set.IntersectWith(Enumerable.Range(3, 7));
Show(set);
Show(new[] { set.IsSubsetOf(Enumerable.Range(0, 10)), set.IsProperSupersetOf(set), set.Overlaps(new[] { 3 }), set.SetEquals(set.ToList()) });

var queue = new Queue<int>(new[] { 1, 2, 3 });
var stack = new Stack<int>(queue);
for (int i = 0; i < 5; i++)
{
    queue.Enqueue(queue.Dequeue() * 2);
    queue.Enqueue(i);
    stack.Push(stack.Pop() + queue.Peek());
}
Show(queue);
Show(stack.ToArray());

var chain = new LinkedList<string>(new[] { "b", "d" });
chain.AddBefore(chain.Find("d"), "c");
LinkedListNode<string> node = chain.AddFirst("a");
chain.Remove(node);
chain.AddLast(node);
Show(chain.Append(chain.Last.Previous.Value));

var sorted = new SortedSet<int>(Enumerable.Range(0, 40).Select(i => i * 17 % 41));
sorted.RemoveWhere(n => n % 3 != 0);
sorted.GetViewBetween(10, 20).Add(11);
Show(sorted.Reverse());
Show(sorted.GetViewBetween(7, 22).Append(sorted.Min).Append(sorted.GetViewBetween(7, 22).Max));
Show(new SortedDictionary<string, int>(ages) { ["b"] = 9 });
var table = new SortedList<int, string> { { 3, "c" }, { 1, "a" }, { 2, "b" } };
table.RemoveAt(table.IndexOfKey(2));
Show(table.Values);

var watched = new ObservableCollection<int>();
watched.CollectionChanged += (_, e) => Console.WriteLine($"{e.Action} {e.NewItems?[0]} {e.OldStartingIndex}");
watched.Add(1);
watched[0] = 2;
watched.Remove(2);

var frozen = System.Collections.Immutable.ImmutableList.Create(1, 2);
Show(frozen.Add(3).SetItem(0, 7).Concat(frozen));
Show(System.Collections.Immutable.ImmutableDictionary<int, char>.Empty.Add(9, 'a').Add(-2, 'b').SetItem(4, 'c').Remove(9));
Show(System.Collections.Immutable.ImmutableHashSet.Create(7, 3).Add(5).Except(new[] { 3 }));
