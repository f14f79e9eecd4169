using System.Collections;
using System.Collections.ObjectModel;
using System.Collections.Specialized;
using System.Drawing;
using System.Numerics;

static void Attempt(Action action)
{
    try { action(); }
    catch (Exception e) { Console.WriteLine(e.GetType().Name + ": " + e.Message); }
}

var words = new ByInitial { "ant", "bee", "cow" };
words[1] = "dog";
Console.WriteLine($"{words.Remove('a')} {words.Contains('b')} {words['d']} {string.Join(",", words)}");
Attempt(() => words.Add("cat"));
Attempt(() => Console.WriteLine(words['z']));

IList old = new Logged();
old.Add("x");
old[0] = "y";
Attempt(() => old.Add(null));
Attempt(() => old.Remove("x"));

var ordered = new OrderedDictionary { { "z", 1 }, { "a", 2 } };
ordered.Insert(1, "m", 3);
ordered["z"] = 4;
ordered.RemoveAt(2);
foreach (DictionaryEntry entry in ordered) Console.WriteLine(entry.Key + "=" + entry.Value);
Attempt(() => ordered.Add("m", 0));

var box = new Rectangle(0, 0, 4, 4);
box.Inflate(1, 2);
box.Offset(1, 1);
var other = new Rectangle(new Point(3, 3), new Size(9, 1));
Console.WriteLine($"{box} {Rectangle.Intersect(box, other)} {box.IntersectsWith(other)} {box.Contains(other)}");

var stream = new MemoryStream();
var writer = new BinaryWriter(stream);
writer.Write(new string('é', 100));
writer.Write(-1.50m);
stream.Position = 0;
var reader = new BinaryReader(stream);
Console.WriteLine($"{stream.Length} {reader.ReadString().Length} {reader.ReadDecimal()} {reader.ReadBytes(4).Length}");

Console.WriteLine($"{Complex.Sqrt(-4)} {Complex.Sqrt(new Complex(3, -4))} {Complex.Pow(new Complex(1, 1), 2):F6} {Complex.Log(-1)}");
Console.WriteLine($"{Version.TryParse("1.2.3", out var version)} {version} {Version.TryParse("1.x", out _)}");
Console.WriteLine($"{Convert.ToBase64String(new byte[] { 1, 2, 3, 4 }, 1, 2)} {(int)ConsoleKey.F12} {Console.CursorTop}");

class ByInitial : KeyedCollection<char, string>
{
    protected override char GetKeyForItem(string item) => item[0];
}

class Logged : CollectionBase
{
    protected override void OnInsert(int index, object value) => Console.WriteLine($"insert {value} at {index}");
    protected override void OnSet(int index, object oldValue, object newValue) => Console.WriteLine($"{oldValue} to {newValue}");
}
