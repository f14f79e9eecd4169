using System.Text;

P("path combine", () => Path.Combine("a", "/b", "c.txt"));
P("path parts", () => (Path.GetFileName("/a/b.tar.gz"), Path.GetExtension("/a/b.tar.gz"), Path.GetDirectoryName("/a//b/c"), Path.GetFileNameWithoutExtension("x.y")));
P("path change extension", () => (Path.ChangeExtension("a.txt", "md"), Path.ChangeExtension("a.txt", null), Path.DirectorySeparatorChar));
P("path relative", () => (Path.GetRelativePath("/a/b", "/a/c/d"), Path.GetFullPath("../x", "/a/b")));
P("writer with a byte-order mark", () => { var m = new MemoryStream(); using (var w = new StreamWriter(m, Encoding.UTF8)) w.Write("a"); return m.ToArray(); });
P("writer without one", () => { var m = new MemoryStream(); using (var w = new StreamWriter(m)) w.Write("é"); return m.ToArray(); });
P("writer buffers", () => { var m = new MemoryStream(); var w = new StreamWriter(m); w.Write("abc"); long before = m.Length; w.Flush(); return (before, m.Length); });
P("writer overflows its buffer", () => { var m = new MemoryStream(); var w = new StreamWriter(m); w.Write(new string('x', 3000)); return m.Length; });
P("reader skips the mark", () => new StreamReader(new MemoryStream(new byte[] { 0xEF, 0xBB, 0xBF, 65 })).ReadToEnd().Length);
P("reader detects UTF-16", () => new StreamReader(new MemoryStream(new byte[] { 0xFF, 0xFE, 65, 0 })).ReadToEnd());
P("reader reads ahead", () => { var m = new MemoryStream(new byte[3000]); new StreamReader(m).Read(); return m.Position; });
P("reader closes its stream", () => { var m = new MemoryStream(); new StreamReader(m).Dispose(); return m.Length; });
P("leave open", () => { var m = new MemoryStream(); new StreamWriter(m, leaveOpen: true).Dispose(); return m.CanRead; });
P("closed writer", () => { var w = new StreamWriter(new MemoryStream()); w.Close(); w.Write(1); return 0; });
P("closed string reader", () => { var r = new StringReader("a"); r.Dispose(); return r.ReadLine(); });
P("closed string writer", () => { var w = new StringWriter(); w.Write("a"); w.Dispose(); var s = w.ToString(); w.Write("b"); return s; });
P("line endings", () => { var r = new StringReader("a\r\nb\rc\n\n"); return new[] { r.ReadLine(), r.ReadLine(), r.ReadLine(), r.ReadLine(), r.ReadLine() }; });
P("writer new line", () => { var w = new StringWriter { NewLine = "|" }; w.WriteLine(1.5); w.WriteLine("{0}-{1}", 1, 2); return w + w.Encoding.WebName; });
P("fixed memory stream", () => { new MemoryStream(new byte[1]).Write(new byte[2], 0, 2); return 0; });
P("read-only memory stream", () => { new MemoryStream(new byte[1], false).WriteByte(1); return 0; });
P("seek before the start", () => new MemoryStream().Seek(-1, SeekOrigin.Begin));
P("write past the end", () => { var m = new MemoryStream(); m.Position = 2; m.WriteByte(7); return Show(m.ToArray()) + m.Capacity + " " + m.GetBuffer().Length; });
P("hidden buffer", () => new MemoryStream(new byte[1]).GetBuffer());
P("read exactly", () => { new MemoryStream(new byte[1]).ReadExactly(new byte[2]); return 0; });
P("binary round trip", () => { var m = new MemoryStream(); var w = new BinaryWriter(m); w.Write("é"); w.Write(1.5m); w.Write('x'); m.Position = 0; var r = new BinaryReader(m); return (r.ReadString(), r.ReadDecimal(), r.PeekChar(), m.Length); });
P("binary end", () => new BinaryReader(new MemoryStream(new byte[2])).ReadInt32());
P("buffered stream", () => { var m = new MemoryStream(); var b = new BufferedStream(m); b.WriteByte(1); long before = m.Length; b.Flush(); return (before, m.Length); });
P("console redirected", () => (Console.IsInputRedirected, Console.IsOutputRedirected));
P("console set out", () => { var old = Console.Out; var w = new StringWriter(); Console.SetOut(w); Console.Write(new[] { 'a', 'b' }); Console.SetOut(old); return w + " " + ReferenceEquals(Console.Out, old); });
P("console set in", () => { Console.SetIn(new StringReader("x\ny")); return (Console.Read(), Console.ReadLine(), Console.In.ReadToEnd(), Console.ReadLine() == null); });

static void P(string label, Func<object> probe)
{
    try { Console.WriteLine(label + ": " + Show(probe())); }
    catch (Exception e) { Console.WriteLine(label + ": " + e.GetType().Name + ": " + e.Message.ReplaceLineEndings(" | ")); }
}

static string Show(object value) => value is System.Collections.IEnumerable items and not string
    ? "[" + string.Join(", ", items.Cast<object>().Select(Show)) + "]"
    : value?.ToString() ?? "null";
