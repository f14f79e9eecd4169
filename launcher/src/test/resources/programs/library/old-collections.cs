// The collections from before generics. A Hashtable of numbers enumerates as it does in .NET.
using System.Collections;

void Show(IEnumerable items) => Console.WriteLine(string.Join(" ", items.Cast<object>()));

var list = new ArrayList { 3, 1, 2 };
list.Insert(1, 9);
list.Sort();
list.Remove(2);
Show((int[])list.ToArray(typeof(int)));

var table = new Hashtable();
for (int i = 0; i < 12; i++) table[i * i * 7] = i;
table.Remove(28);
table.Add('k', null);
Show(table.Keys);
Console.WriteLine($"{table[63]} {table["none"] == null} {table.ContainsValue(11)} {table.Count}");

foreach (DictionaryEntry entry in new SortedList { { "b", 2 }, { "a", 1 } }) Console.WriteLine($"{entry.Key}={entry.Value}");

var stack = new Stack(list);
var queue = new Queue(stack);
queue.Enqueue(stack.Pop());
Show(queue);
Show(new BitArray(new byte[] { 5 }).Xor(new BitArray(8, true)));
