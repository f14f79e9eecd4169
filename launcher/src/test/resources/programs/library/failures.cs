// The exception, and its message, that each common misuse of the library gives.
void Try(Action action)
{
    try
    {
        action();
        Console.WriteLine("no exception");
    }
    catch (Exception e)
    {
        Console.WriteLine($"{e.GetType().Name}: {e.Message}");
    }
}

var l = new List<int> { 1, 2 };
var d = new Dictionary<string, int> { ["a"] = 1 };
var h = new HashSet<int> { 1 };
var a = new int[2];
string s = "abc";

Try(() => _ = l[3]);
Try(() => l.Insert(5, 1));
Try(() => l.RemoveRange(1, 5));
Try(() => l.GetRange(-1, 1));
Try(() => l.Capacity = 1);
Try(() => l.ForEach(l.Add));
Try(() => l.CopyTo(new int[1]));
Try(() => _ = l.AsReadOnly()[7]);

Try(() => s.Substring(4));
Try(() => s.Substring(-1));
Try(() => s.Substring(1, 5));
Try(() => s.Remove(3));
Try(() => s.Remove(1, 5));
Try(() => s.Insert(5, ""));
Try(() => s.IndexOf('a', 5));
Try(() => s.Replace("", "a"));
Try(() => s.PadLeft(-1));
Try(() => new string('a', -1));
Try(() => s.Contains(null));
Try(() => _ = s[3]);

Try(() => int.Parse("x"));
Try(() => int.Parse(null));
Try(() => int.Parse("99999999999"));
Try(() => byte.Parse("256"));
Try(() => uint.Parse("-1"));
Try(() => decimal.Parse("1e5"));
Try(() => bool.Parse("x"));
Try(() => char.Parse("xx"));
Try(() => Convert.ToChar(-1));
Try(() => Convert.ToInt32(1e10));
Try(() => Convert.ToByte(300));
Try(() => Convert.ToInt32("12", 2));
Try(() => Convert.ToInt32(new object()));
Try(() => Convert.ToDouble('a'));

Try(() => string.Format("{1}", 1));
Try(() => string.Format("{", 1));
Try(() => 1.ToString("Z"));
Try(() => Enum.Parse<DayOfWeek>("x"));
Try(() => Enum.GetNames(typeof(int)));
Try(() => Math.Abs(int.MinValue));
Try(() => Math.Clamp(1, 3, 2));
Try(() => 1.CompareTo("a"));
Try(() => _ = ((int?)null).Value);

Try(() => Array.Sort(new[] { new object(), new object() }));
Try(() => Array.Copy(a, new int[5], 3));
Try(() => Array.Copy(a, new string[5], 1));
Try(() => a.GetLength(2));
Try(() => ((IList<int>)a).Add(1));
Try(() => a.AsSpan().Slice(5));
Try(() => _ = a[1..7]);

Try(() => d.Add("a", 1));
Try(() => _ = d["b"]);
Try(() => _ = d[null]);
Try(() => d.Keys.All(k => d.TryAdd(k + k, 0)));
Try(() => new SortedDictionary<int, int> { { 1, 1 }, { 1, 2 } });
Try(() => new Stack<int>().Pop());
Try(() => new Queue<int>().Peek());
Try(() => new LinkedList<int>().RemoveFirst());
Try(() => h.All(n => h.Add(n + 1)));

Try(() => a.First(x => x > 5));
Try(() => a.Single());
Try(() => a.ElementAt(5));
Try(() => new int[0].Max());
Try(() => ((int[])null).Where(x => true));
Try(() => new[] { int.MaxValue, 1 }.Sum());
Try(() => new object[] { 1 }.Cast<string>().ToList());

Try(() => new Random().Next(5, 1));
Try(() => new DateTime(2020, 13, 1));
Try(() => DateTime.Parse("x"));
Try(() => TimeSpan.Parse("x"));
Try(() => DateTime.MaxValue.AddDays(1));
Try(() => new System.Text.StringBuilder().Remove(0, 1));

Console.WriteLine(new ArgumentOutOfRangeException("x", 3, "Too big."));
Console.WriteLine(new AggregateException(new Exception("a", new ObjectDisposedException("b")), new Exception()));
