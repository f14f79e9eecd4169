// Enum names and flags, type names, and what every object, struct, tuple and delegate can do.
void Show(params object[] items) => Console.WriteLine(string.Join(" | ", items));

Show(Access.Read | Access.Run, (Access)0, (Access)9, Access.All, Access.Write.ToString("D"), Access.Write.ToString("X"), Level.Low, (Level)7, $"{Level.High:F}");
Show(Enum.Parse(typeof(Access), "read, write", true), Enum.Parse<Level>("5"), Enum.TryParse("Nope", out Level level), level, Enum.TryParse("300", out Access _));
Show(string.Join(",", Enum.GetNames(typeof(Level))), ((Level[])Enum.GetValues(typeof(Level))).Sum(l => (long)l), Enum.IsDefined(typeof(Level), "Low"), Enum.GetName(typeof(Level), 5));
Show(Access.All.HasFlag(Access.Run), Level.Low.CompareTo(Level.High), Level.Low.Equals(-1L), Enum.GetUnderlyingType(typeof(Access)), Enum.ToObject(typeof(Level), 5));

foreach (Type type in new[] { typeof(int?), typeof(Dictionary<string, int[]>), typeof(List<>), typeof(Point[,]), typeof(Level), typeof(IDisposable), typeof(Node.Inner) })
{
    Show(type, type.Name, type.Namespace, type.IsValueType, type.IsClass, type.IsEnum, type.IsGenericType, type.IsArray, type.IsPrimitive, type.BaseType);
}
Show(typeof(List<int>).FullName, Nullable.GetUnderlyingType(typeof(int?)), typeof(IEnumerable<object>).IsAssignableFrom(typeof(string[])), 1.GetType().GetType());

var point = new Point { X = 1, Name = "p" };
Show(point, point.Equals(new Point { X = 1, Name = "p" }), point.Equals(default(Point)), new Node { Value = 3 }.Twin().Value, new object());
Show((1, "a", (string)null), Tuple.Create(1, 2.5), (1, 2).CompareTo((1, 3)), Tuple.Create(1, "a").Equals(Tuple.Create(1, "a")), (1, 2, 3, 4, 5, 6, 7, 8, 9));

Action first = () => Console.Write("first "), second = () => Console.Write("second ");
Action both = first + second + first;
(both - first)();
Show(both.GetInvocationList().Length, both - first - first == second, new Func<Node>(new Node().Twin).Target, new Action(Console.WriteLine).Target == null);

var lazy = new Lazy<int>(() => 7);
int? none = null;
Show(lazy.IsValueCreated, lazy.ToString(), lazy.Value, lazy, none.GetValueOrDefault(4), none.Equals(null), none.ToString(), new int?(3));

[Flags] enum Access : byte { Read = 1, Write = 2, Run = 4, All = 7 }
enum Level : long { Low = -1, Middle, High = 5 }
struct Point { public int X; public string Name; }

class Node
{
    public int Value;
    public Node Twin() => (Node)MemberwiseClone();
    public class Inner { }
}
