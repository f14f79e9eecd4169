using System;
using System.Collections;
using System.Collections.Generic;
using System.Collections.ObjectModel;
using System.Threading;
using System.Threading.Tasks;

var plain = new Dictionary<int, int>();
IDictionary<int, int>[] tables =
{
    plain, new SortedDictionary<int, int>(), new SortedList<int, int>(), new ReadOnlyDictionary<int, int>(plain)
};
foreach (var table in tables) Console.WriteLine($"{table.Keys == table.Keys} {table.Values == table.Values}");
foreach (var table in new IDictionary[] { new Hashtable(), new SortedList() })
{
    Console.WriteLine($"{table.Keys == table.Keys} {table.Values == table.Values}");
}

string s = "text";
Console.WriteLine($"{Same(s, $"{s,2}")} {Same(s, $"{s:x}")} {Same(s, $"{s}")} {Same(s, $"{s,2}{""}")}");
Console.WriteLine($"{Same(s, s.AsMemory().ToString())} {Same(s, s.AsMemory(1).ToString())} {s.AsMemory()[1..3]}");

Console.WriteLine($"{Cached(true)} {Cached(false)} {Cached(-2)} {Cached(-1)} {Cached(8)} {Cached(9)}");
Console.WriteLine($"{Cached<string>(null)} {Cached("")} {Cached(0L)} {Cached(1L)} {Cached(0.0)} {Cached(-0.0)}");
Console.WriteLine($"{Cached('\0')} {Cached(0m)} {Cached<int?>(null)} {Cached<int?>(0)} {Cached(DayOfWeek.Sunday)}");
Console.WriteLine($"{Cached(TimeSpan.Zero)} {Cached(Guid.Empty)} {Cached<object>(0)} {Cached(0f)}");
Console.WriteLine($"{Echo(1) == Task.FromResult(1)} {Echo(100) == Echo(100)} {Nothing() == Task.CompletedTask}");
Task<int> late = Late();
Console.WriteLine(await late + " " + (late == Task.FromResult(1)));

IEnumerable<int> numbers = Numbers();
var thread = new Thread(() => Console.WriteLine(Same(numbers, numbers.GetEnumerator())));
thread.Start();
thread.Join();
Console.WriteLine(Same(numbers, numbers.GetEnumerator()) + " " + Same(numbers, numbers.GetEnumerator()));

static bool Same(object a, object b) => ReferenceEquals(a, b);
static bool Cached<T>(T value) => Task.FromResult(value) == Task.FromResult(value);
static async Task<int> Echo(int value) => value;
static async Task Nothing() => await Task.CompletedTask;
static async Task<int> Late() { await Task.Yield(); return 1; }
static IEnumerable<int> Numbers() { yield return 1; }
