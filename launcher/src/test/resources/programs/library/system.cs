#define TRACE
using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;

P("throw if negative", () => { int age = -1; ArgumentOutOfRangeException.ThrowIfNegative(age); return 0; });
P("throw if greater", () => { int age = 9; ArgumentOutOfRangeException.ThrowIfGreaterThan(age, 5); return 0; });
P("throw if blank", () => { string name = " "; ArgumentException.ThrowIfNullOrWhiteSpace(name); return 0; });
P("throw if disposed", () => { ObjectDisposedException.ThrowIf(true, new Random(1)); return 0; });
P("default messages", () => new Exception[] { new TimeoutException(), new ApplicationException(), new RankException(), new UnauthorizedAccessException(), new NotImplementedException() }.Select(e => e.Message));
P("result codes", () => new Exception[] { new Exception(), new ArgumentNullException(), new InvalidOperationException(), new IOException() }.Select(e => e.HResult));
P("file not found", () => new FileNotFoundException("gone", "a.txt").ToString());
P("rarer exceptions", () => new Exception[] { new UnreachableException(), new InvalidDataException(), new PathTooLongException(), new MissingMethodException(), new InvalidEnumArgumentException("x", 5, typeof(DayOfWeek)) }.Select(e => e.Message));
P("aggregate flatten", () => new AggregateException(new AggregateException(new Exception("a")), new Exception("b")).Flatten().Message);
P("exception data and base", () => { var e = new Exception("o", new FormatException("i")); e.Data["k"] = 1; return (e.Data.Count, e.GetBaseException().Message, e.Source == null, e.StackTrace == null); });
P("enum parse list", () => Enum.Parse<AttributeTargets>("class, Struct", true));
P("enum is defined wrong type", () => Enum.IsDefined(typeof(DayOfWeek), 1L));
P("enum compare other type", () => DayOfWeek.Monday.CompareTo(ConsoleColor.Red));
P("lazy caches its exception", () => { int n = 0; var l = new Lazy<int>(() => throw new Exception("n" + ++n)); try { _ = l.Value; } catch { } return l.Value; });
P("lazy reads itself", () => { Lazy<int> l = null; l = new Lazy<int>(() => l.Value); return l.Value; });
P("seeded random", () => { var r = new Random(5); var a = new[] { 1, 2, 3, 4 }; r.Shuffle(a); return Show(a) + r.NextInt64(1000) + " " + r.NextSingle(); });
P("random bounds", () => new Random(1).Next(5, 2));
P("guid formats", () => Guid.Parse("{00112233-4455-6677-8899-aabbccddeeff}").ToString("X") + new Guid("00112233445566778899aabbccddeeff").ToByteArray()[0]);
P("version compare", () => (new Version("1.2") < new Version(1, 2, 0), Version.TryParse("1", out _), new Version(1, 2, 3).ToString(2)));
P("tuple as ITuple", () => { ITuple t = (1, 2, 3, 4, 5, 6, 7, 8, 9); return (t.Length, t[8], Tuple.Create(1, "a").ToValueTuple()); });
P("change type", () => (Convert.ChangeType("12", typeof(int)), Convert.ToInt32(2.5), Convert.ToString(-1, 2).Length, Convert.GetTypeCode(1m)));
P("type names", () => (typeof(Dictionary<int, string[]>).Name, typeof(int?).ToString(), typeof(List<>).IsGenericTypeDefinition, typeof(IEnumerable<object>).IsAssignableFrom(typeof(string[]))));
P("activator", () => Activator.CreateInstance(typeof(int)) + " " + Activator.CreateInstance<List<int>>().Count);
P("delegate list", () => { Func<int> f = () => 1; f += () => 2; return f.GetInvocationList().Select(d => d.DynamicInvoke()); });
P("like arrays", () => ((object)new int[0] is uint[], (object)new DayOfWeek[0] is int[], (object)new byte[0] is bool[]));
P("environment", () => (Environment.NewLine.Length, Environment.Is64BitProcess, Environment.MachineName != null, Environment.CurrentDirectory != null));
P("trace listener", () => { var w = new StringWriter(); Trace.Listeners.Add(new TextWriterTraceListener(w)); Trace.Indent(); Trace.WriteLine("a", "b"); return w.ToString().TrimEnd(); });
P("weak table", () => { var t = new ConditionalWeakTable<object, string>(); var k = new object(); t.Add(k, "v"); return t.TryGetValue(k, out var v) + v; });
P("range offsets", () => ((1..^1).GetOffsetAndLength(5), (^2).ToString(), (3..1).GetOffsetAndLength(5)));

static void P(string label, Func<object> probe)
{
    try { Console.WriteLine(label + ": " + Show(probe())); }
    catch (Exception e) { Console.WriteLine(label + ": " + e.GetType().Name + ": " + e.Message.ReplaceLineEndings(" | ")); }
}

static string Show(object value) => value is System.Collections.IEnumerable items and not string
    ? "[" + string.Join(", ", items.Cast<object>().Select(Show)) + "]"
    : value?.ToString() ?? "null";
