using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Text;

P("path edges", () => new[] { Path.GetDirectoryName("a"), Path.GetDirectoryName("/a"), Path.GetDirectoryName("a/b/"), Path.GetExtension("a."), Path.GetExtension(".git"), Path.GetExtension("a.b/c"), Path.GetFileName("C:\\x\\y.txt"), Path.ChangeExtension("a", ""), Path.Join("a/", "/b", null, "c"), Path.Combine("a", "", "b/") });
P("path relative edges", () => new[] { Path.GetRelativePath("/a", "/a"), Path.GetRelativePath("/a/b", "/a"), Path.GetRelativePath("/a", "/a/b/"), Path.GetFullPath("/a/./b/../../../c/"), Path.TrimEndingDirectorySeparator("/"), Path.GetPathRoot("a") });
P("environment variable", () => { Environment.SetEnvironmentVariable("PROBE_NAME", "1"); return Environment.GetEnvironmentVariable("PROBE_NAME") + Environment.GetEnvironmentVariable("PROBE_OTHER"); });
P("guid round trips", () => { var g = new Guid(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11); return (g, new Guid(g.ToByteArray()) == g, Guid.Parse(g.ToString("X")) == g, Guid.TryParseExact(g.ToString("N"), "D", out _), g.GetHashCode(), g > Guid.Empty); });
P("guid malformed", () => Guid.Parse("00112233-4455-6677-8899-aabbccddeefg"));
P("version malformed", () => new Version("1.x"));
P("tuple hashes", () => (Tuple.Create(1, 2).GetHashCode(), Tuple.Create(1, 2, 3).GetHashCode(), Tuple.Create(1, 2, 3, 4, 5, 6, 7).GetHashCode(), Tuple.Create(4).GetHashCode()));
P("enum overflow", () => Enum.Parse<TypeCode>("99999999999"));
P("enum values as numbers", () => Enum.GetValuesAsUnderlyingType<SeekOrigin>());
P("dynamic invoke", () => new Func<long, string, (long, string)>((a, b) => (a, b)).DynamicInvoke(1, null));
P("dynamic invoke throws", () => new Action(() => throw new FormatException()).DynamicInvoke());
P("dynamic invoke wrong type", () => new Action<int>(_ => { }).DynamicInvoke("a"));
P("activator without a constructor", () => Activator.CreateInstance(typeof(Tuple<int>)));
P("activator of a class", () => Activator.CreateInstance(typeof(List<int>)).GetType().Name);
P("throw if equal", () => { int n = 1; ArgumentOutOfRangeException.ThrowIfEqual(n, 1); return 0; });
P("throw if not equal", () => { string s = null; ArgumentOutOfRangeException.ThrowIfNotEqual(s, "a"); return 0; });
P("rare messages", () => new Exception[] { new AccessViolationException(), new BadImageFormatException(), new TypeLoadException(), new DllNotFoundException(), new EntryPointNotFoundException(), new FieldAccessException(), new MethodAccessException(), new MissingFieldException(), new InsufficientExecutionStackException(), new InvalidProgramException(), new MulticastNotSupportedException(), new DriveNotFoundException(), new FileLoadException(), new System.Runtime.Serialization.SerializationException(), new System.Security.SecurityException(), new System.Reflection.TargetParameterCountException(), new System.ComponentModel.InvalidEnumArgumentException() }.Select(e => e.Message + " " + e.HResult.ToString("X")));
P("null messages", () => new Exception[] { new Exception(null), new ArgumentException(null, "p"), new ArgumentException("", "p"), new ObjectDisposedException(null), new AggregateException(), new AggregateException("m") }.Select(e => e.Message));
P("aggregate handle", () => { new AggregateException(new Exception("a"), new FormatException("b")).Handle(e => e is FormatException); return 0; });
P("aggregate of null", () => new AggregateException(new Exception[] { null }));
P("aggregate base", () => new AggregateException(new AggregateException(new Exception("a"), new Exception("b"))).GetBaseException().Message);
P("exception thrown again", () => { System.Runtime.ExceptionServices.ExceptionDispatchInfo kept = null; try { Noting.Fail(); } catch (Exception e) { kept = System.Runtime.ExceptionServices.ExceptionDispatchInfo.Capture(e); } try { kept.Throw(); } catch (Exception e) { return (e == kept.SourceException, e.StackTrace.Contains("Noting.Fail")); } return 0; });
P("path of a span", () => Path.GetFileName("a/b.c".AsSpan()).ToString() + Path.GetExtension("a/b.c".AsSpan()).ToString());
P("exception data order", () => { var e = new Exception(); e.Data["b"] = 1; e.Data["a"] = 2; e.Data.Remove("b"); e.Data["c"] = 3; return e.Data; });
P("nullable helpers", () => (Nullable.Compare<int>(null, 1), ((int?)null).Equals(null), Nullable.GetUnderlyingType(typeof(int)) == null));
P("hash code builder", () => { var h = new HashCode(); h.Add(1); h.Add("a"); return h.ToHashCode() == HashCode.Combine(1, "a"); });
P("struct hash and equality", () => (new KeyValuePair<int, string>(1, "a").Equals(new KeyValuePair<int, string>(1, "a")), (1, 2).CompareTo((1, 3)), default(ValueTuple).ToString()));
P("type facts", () => (typeof(int[]).BaseType, typeof(List<int>.Enumerator).Name, typeof(int?).IsValueType, typeof(string).IsSealed, typeof(Action).BaseType.Name, typeof(int).MemberType));
P("weak table enumerates", () => { var t = new ConditionalWeakTable<string, List<int>>(); t.GetOrCreateValue("k").Add(1); t.AddOrUpdate("j", new()); t.Remove("j"); return t.Select(p => p.Key + p.Value.Count); });
P("reader on split characters", () => { var text = new string('a', 1023) + "é😀" + new string('b', 1020) + "😀"; return new StreamReader(new MemoryStream(Encoding.UTF8.GetBytes(text))).ReadToEnd() == text; });
P("writer on split characters", () => { var m = new MemoryStream(); var text = new string('a', 1023) + "😀"; using (var w = new StreamWriter(m)) w.Write(text); return m.ToArray().Length; });
P("writer of UTF-16", () => { var m = new MemoryStream(); using (var w = new StreamWriter(m, Encoding.Unicode)) w.Write("a"); var r = new StreamReader(new MemoryStream(m.ToArray())); return Show(m.ToArray()) + r.ReadToEnd() + r.CurrentEncoding.WebName; });
P("writer with nothing written", () => { var m = new MemoryStream(); new StreamWriter(m, new UTF8Encoding(true)).Flush(); return m.Length; });
P("reader told not to detect", () => new StreamReader(new MemoryStream(new byte[] { 0xEF, 0xBB, 0xBF, 65 }), new UTF8Encoding(false), false).ReadToEnd().Length);
P("reader after rewinding", () => { var m = new MemoryStream("ab\ncd"u8.ToArray()); var r = new StreamReader(m); r.ReadLine(); m.Position = 0; var stale = r.ReadLine(); r.DiscardBufferedData(); m.Position = 1; return stale + r.ReadLine(); });
P("reader sees later writes", () => { var m = new MemoryStream(); var r = new StreamReader(m); var first = r.ReadLine(); m.WriteByte(65); m.Position = 0; return first + r.ReadLine(); });
P("part of an array", () => { var m = new MemoryStream(new byte[] { 1, 2, 3, 4 }, 1, 2); m.Seek(-1, SeekOrigin.End); return (m.ReadByte(), m.ReadByte(), m.Capacity, m.ToArray().Length); });
P("stream grows", () => { var m = new MemoryStream(); m.Write(new byte[300]); m.WriteByte(1); m.SetLength(2); m.SetLength(301); return (m.Capacity, m.Position, m.ToArray()[300]); });
P("buffered reads", () => { var m = new MemoryStream(new byte[100]); var b = new BufferedStream(m, 16); b.ReadByte(); return (m.Position, b.Position, b.Read(new byte[40], 0, 40), m.Position); });
P("binary characters", () => { var m = new MemoryStream(); var w = new BinaryWriter(m); w.Write("é€".ToCharArray()); w.Write7BitEncodedInt(300); m.Position = 0; var r = new BinaryReader(m); return (r.ReadChar(), r.ReadChars(1)[0], r.Read7BitEncodedInt(), r.Read()); });
P("asynchronous streams", () => { var m = new MemoryStream(); m.WriteAsync(new byte[] { 1, 2 }).AsTask().Wait(); m.Position = 0; var copy = new MemoryStream(); m.CopyToAsync(copy).Wait(); m.Close(); return (copy.Length, m.ReadAsync(new byte[1], 0, 1).IsFaulted); });
P("derived writer", () => { var w = new Noting(); w.WriteLine(1); w.WriteLine("a"); w.WriteLine(); w.Write('c'); w.WriteLine((object)2); w.Write("{0}", 3); return w.Log.Replace("\n", "$"); });
P("derived writer as console", () => { var old = Console.Out; var w = new Noting(); Console.SetOut(w); Console.WriteLine(1); Console.WriteLine("a"); Console.WriteLine(); bool same = Console.Out == w; Console.SetOut(old); return w.Log.Replace("\n", "$") + same; });
P("writer with a culture", () => { var w = new StringWriter(new System.Globalization.CultureInfo("de-DE")); w.Write(1.5); w.Write(" {0}", 2.5); return w; });
P("key information", () => new ConsoleKeyInfo('A', ConsoleKey.A, true, false, true).Modifiers);
P("colours", () => { var before = Console.ForegroundColor; Console.ForegroundColor = ConsoleColor.Red; var during = Console.ForegroundColor; Console.ResetColor(); return (before, during, Console.ForegroundColor); });

static void P(string label, Func<object> probe)
{
    try { Console.WriteLine(label + ": " + Show(probe())); }
    catch (Exception e) { Console.WriteLine(label + ": " + e.GetType().Name + ": " + e.Message.ReplaceLineEndings(" | ")); }
}

static string Show(object value) => value is System.Collections.IEnumerable items and not string
    ? "[" + string.Join(", ", items.Cast<object>().Select(Show)) + "]"
    : value?.ToString() ?? "null";

class Noting : TextWriter
{
    public string Log = "";
    [MethodImpl(MethodImplOptions.NoInlining)] public static void Fail() => throw new FormatException();
    public override Encoding Encoding => Encoding.UTF8;
    public override void Write(char value) => Log += "c" + value;
    public override void Write(string value) => Log += "s" + value;
}
